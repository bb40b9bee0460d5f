package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the jar says when the installation cannot do the work. */
class SubmitIT {
    @TempDir
    Path folder;

    @Test
    void sparkBuiltWithScala212IsRefused() throws IOException {
        // The line that scala-library-2.12.18.jar has in this file.
        Files.writeString(folder.resolve("library.properties"), "maven.version.number=2.12.18\n");
        String classPath = String.join(
                File.pathSeparator,
                folder.toString(),
                Installation.JAR.toString(),
                Installation.TARGET.resolve("lib/*").toString());
        List<Object> command = new ArrayList<>(List.of(Program.JAVA, "-cp", classPath));
        command.addAll(Program.words("foaf.cli.Main simulate hub:nq=1 -n 5 --runs 1 --spark local"));
        assertThat(Program.start(folder, Map.of(), command).exitsWith(2).err())
                .contains("built with Scala 2.12.18", "needs Scala 2.13")
                .doesNotContain("\tat ");
    }

    @Test
    void underSparkSubmitTheHeapIsTheDriversMemory() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("--master", "local", Installation.JAR));
        arguments.addAll(Program.words("simulate friend:q=1,nq=2 -n 2e8 --runs 1 --spark submit"));
        try (Installation spark = Installation.in(folder)) {
            assertThat(spark.submit(arguments).exitsWith(2).err())
                    .contains("--driver-memory")
                    .doesNotContain("-Xmx", "JAVA_OPTS");
        }
    }
}
