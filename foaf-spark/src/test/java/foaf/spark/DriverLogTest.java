package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.LogManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Log4j's settings belong to a JVM, so this test has one of its own. */
class DriverLogTest {
    public static void main(String[] args) {
        DriverLog.silence();
        System.gc();
        System.out.print(LogManager.getRootLogger().getLevel());
    }

    @Test
    void theSilenceOutlastsACollection(@TempDir Path folder) {
        List<?> command =
                List.of(Program.JAVA, "-cp", System.getProperty("java.class.path"), DriverLogTest.class.getName());
        assertThat(Program.start(folder, Map.of(), command).exitsWith(0).out()).isEqualTo("OFF");
    }
}
