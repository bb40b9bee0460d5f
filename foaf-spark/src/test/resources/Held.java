import com.google.inject.AbstractModule;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.StatsModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A plug-in that lets a test catch an executor in the middle of a task. Where FOAF_HOLD names a folder, the 800th
 * measurement in a process leaves the process's id there, and waits while the folder has a file "closed".
 */
public final class Held extends AbstractModule {
    private static final AtomicInteger CALLS = new AtomicInteger();

    @Override
    protected void configure() {
        StatsModule.bindMeasure(binder(), new HeldFounderDegree());
    }

    record HeldFounderDegree() implements Measure {
        @Override
        public String name() {
            return "held";
        }

        @Override
        public double of(Measurements measurements) {
            String folder = System.getenv("FOAF_HOLD");
            if (folder != null && CALLS.incrementAndGet() == 800) {
                try {
                    Files.writeString(Path.of(folder, ProcessHandle.current().pid() + ".pid"), "");
                    while (Files.exists(Path.of(folder, "closed"))) {
                        Thread.sleep(50);
                    }
                } catch (IOException | InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            }
            return measurements.network().degree(0);
        }
    }
}
