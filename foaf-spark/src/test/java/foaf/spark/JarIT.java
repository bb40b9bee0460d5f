package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class JarIT {
    @Test
    void theJarHasNoSparkAndNoLibraryThatAClusterWouldOverride() throws IOException {
        assertThat(classesIn(Installation.JAR))
                .contains("foaf/cli/Main.class", "foaf/spark/SparkModule.class")
                .noneMatch(name -> name.matches("(org/apache/(spark|hadoop|logging)|scala|com/fasterxml)/.*"))
                .noneMatch(name -> name.matches("(com/google/common|org/apache/commons/(compress|io|lang3|codec))/.*"));
    }

    @Test
    void theJarHasEveryLibraryOfTheStandardBuildWhichHasNoSpark() throws IOException {
        Set<String> packed =
                classesIn(Installation.JAR).stream().map(JarIT::fileName).collect(Collectors.toSet());
        try (Stream<Path> standard = Files.list(Program.ROOT.resolve("foaf-cli/target/lib"))) {
            List<Path> libraries = standard.toList();
            assertThat(libraries).isNotEmpty();
            for (Path library : libraries) {
                List<String> classes = classesIn(library);
                assertThat(classes).noneMatch(name -> name.contains("/spark/"));
                // The jar may hold a later version, in another package.
                long found = classes.stream()
                        .map(JarIT::fileName)
                        .filter(packed::contains)
                        .count();
                assertThat(found).as("classes of %s", library).isGreaterThanOrEqualTo(classes.size() * 9L / 10);
            }
        }
    }

    @Test
    void theJarKeepsTheLicencesOfEveryLibrary() throws IOException {
        List<String> expected =
                new ArrayList<>(List.of("META-INF/THIRD-PARTY-NOTICES.md", "META-INF/licenses/MIT-apfloat.txt"));
        try (Stream<Path> standard = Files.list(Program.ROOT.resolve("foaf-cli/target/lib"))) {
            for (Path library : standard.toList()) {
                String name = library.getFileName().toString().replaceFirst("-[0-9][0-9.]*(-jre)?\\.jar$", "");
                entriesIn(library).stream()
                        .filter(entry -> entry.matches("(?i).*(licen[cs]e|notice|copying|mustread)[^/]*(?<!\\.class)"))
                        .forEach(entry -> expected.add("META-INF/licenses/" + name + "/" + entry));
            }
        }
        assertThat(expected).contains("META-INF/licenses/fastcsv/META-INF/LICENSE");
        // One library's licence at the top would pass for that of the whole jar.
        assertThat(entriesIn(Installation.JAR))
                .containsAll(expected)
                .noneMatch(entry -> entry.startsWith("META-INF/LICENSE"));
    }

    private static List<String> classesIn(Path jar) throws IOException {
        return entriesIn(jar).stream()
                .filter(name -> name.endsWith(".class") && !name.contains("-"))
                .toList();
    }

    private static List<String> entriesIn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static String fileName(String entry) {
        return entry.substring(entry.lastIndexOf('/') + 1);
    }
}
