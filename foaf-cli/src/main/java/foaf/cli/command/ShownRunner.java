package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.cli.support.Progress;
import foaf.core.Job;
import foaf.core.Runner;
import java.util.function.Consumer;

/** A runner that shows the progress of each job, counted in this unit. */
record ShownRunner(Runner runner, FoafCommand command, String unit) implements Runner {
    @Override
    public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
        try (Progress progress = command.progress(unit, count)) {
            runner.run(count, bytesEach, job, result -> {
                sink.accept(result);
                progress.advance(1);
            });
        }
    }
}
