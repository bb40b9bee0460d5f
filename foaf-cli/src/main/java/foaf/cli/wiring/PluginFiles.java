package foaf.cli.wiring;

import com.google.common.hash.Hashing;
import foaf.core.BadInputException;
import foaf.core.support.Require;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** The jars and source files that the paths after {@code --plugins} stand for, each once. */
record PluginFiles(List<Path> jars, List<Path> sources) {
    static PluginFiles of(List<Path> paths) throws IOException {
        List<Path> jars = new ArrayList<>();
        List<Path> sources = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            for (Path file : expand(path)) {
                if (seen.add(file.toRealPath())) {
                    (endsWith(file, ".java") ? sources : jars).add(file);
                }
            }
        }
        for (Path jar : jars) {
            try {
                new JarFile(jar.toFile()).close();
            } catch (ZipException e) {
                throw new BadInputException("the plug-in " + jar + " is not a whole jar: " + e.getMessage(), e);
            }
        }
        return new PluginFiles(jars, sources);
    }

    private static List<Path> expand(Path path) throws IOException {
        Require.that(Files.exists(path), "the plug-in " + path + " does not exist");
        if (!Files.isDirectory(path)) {
            if (!endsWith(path, ".jar") && !endsWith(path, ".java")) {
                throw new BadInputException("the plug-in " + path + " is not a jar, a folder of jars or a .java file");
            }
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            List<Path> jars =
                    files.filter(file -> endsWith(file, ".jar")).sorted().toList();
            Require.not(
                    jars.isEmpty(), "the plug-in folder " + path + " holds no jar; a .java file must be named itself");
            return jars;
        }
    }

    private static boolean endsWith(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    List<String> checksums() throws IOException {
        List<String> sums = new ArrayList<>();
        for (Path file : Stream.concat(jars.stream(), sources.stream()).toList()) {
            sums.add(Hashing.sha256().hashBytes(Files.readAllBytes(file)).toString());
        }
        return sums;
    }
}
