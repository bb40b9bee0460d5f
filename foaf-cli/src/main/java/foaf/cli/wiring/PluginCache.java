package foaf.cli.wiring;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import foaf.core.BadInputException;
import foaf.io.WholeFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Keeps compiled source files beside the launcher's class archive. Anything in it can be deleted. */
final class PluginCache {
    /** Where the jar belongs. A change to the source, to foaf or to a library gives it another name. */
    static Path jarFor(String source, Collection<String> classPath) {
        Hasher key = Hashing.sha256().newHasher().putUnencodedChars(source);
        classPath.stream()
                .map(File::new)
                .forEach(file -> key.putUnencodedChars(file.getAbsolutePath())
                        .putLong(file.length())
                        .putLong(file.lastModified()));
        String own = System.getenv().getOrDefault("FOAF_CACHE", "");
        String shared = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        Path folder = !own.isEmpty() ? Path.of(own) : Path.of(shared.isEmpty() ? home + "/.cache" : shared, "foaf");
        return folder.resolve("plugins").resolve(key.hash().toString().substring(0, 32) + ".jar");
    }

    /** The classes in a jar; none if it is missing or damaged. */
    static List<String> classesIn(Path jar) {
        // The first checks the index at the end, and the second each entry's checksum.
        try (ZipFile indexed = new ZipFile(jar.toFile());
                ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
            List<String> classes = new ArrayList<>();
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                classes.add(entry.getName().replaceFirst("\\.class$", "").replace('/', '.'));
            }
            return classes.size() == indexed.size() ? classes : List.of();
        } catch (IOException | IllegalArgumentException e) {
            return List.of();
        }
    }

    /** Writes the jar or, if the cache cannot be written, a temporary one. Returns which. */
    static Path store(Path jar, Map<String, ByteArrayOutputStream> classes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ByteArrayOutputStream> compiled : classes.entrySet()) {
                out.putNextEntry(new ZipEntry(compiled.getKey().replace('.', '/') + ".class"));
                compiled.getValue().writeTo(out);
            }
        }
        try {
            WholeFile.write(jar, bytes::writeTo);
            return jar;
        } catch (IOException | BadInputException e) {
            Path temporary = Files.createTempFile("foaf-plugin-", ".jar");
            temporary.toFile().deleteOnExit();
            return Files.write(temporary, bytes.toByteArray());
        }
    }
}
