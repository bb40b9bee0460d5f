package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class JarIT {
    private static final Path JAR = Installation.TARGET.resolve("foaf-spark.jar");

    @Test
    void theJarHasNoSparkAndNoLibraryThatAClusterWouldOverride() throws IOException {
        assertThat(classesIn(JAR))
                .contains("foaf/cli/Main.class", "foaf/spark/SparkModule.class")
                .noneMatch(name -> name.matches("(org/apache/(spark|hadoop|logging)|scala|com/fasterxml)/.*"))
                .noneMatch(name -> name.matches("(com/google/common|org/apache/commons/(compress|io|lang3|codec))/.*"));
    }

    @Test
    void theJarHasEveryLibraryOfTheStandardBuildWhichHasNoSpark() throws IOException {
        Set<String> packed = classesIn(JAR).stream().map(JarIT::fileName).collect(Collectors.toSet());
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

    private static List<String> classesIn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.contains("-"))
                    .toList();
        }
    }

    private static String fileName(String entry) {
        return entry.substring(entry.lastIndexOf('/') + 1);
    }
}
