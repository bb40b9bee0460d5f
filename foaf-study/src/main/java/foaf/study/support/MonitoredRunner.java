package foaf.study.support;

import foaf.core.Job;
import foaf.core.Runner;
import foaf.study.Monitor;
import java.util.function.Consumer;

/** A runner that reports the progress of each job, counted in this unit. */
public record MonitoredRunner(Runner runner, Monitor monitor, String unit) implements Runner {
    @Override
    public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
        ProgressCounter progress = new ProgressCounter(monitor, unit, count);
        runner.run(count, bytesEach, job, result -> {
            sink.accept(result);
            progress.advance();
        });
    }
}
