package foaf.cli.command;

import foaf.core.Runner;
import picocli.CommandLine.Option;

/** {@code --threads}. */
final class ThreadsOption {
    @Option(
            names = "--threads",
            order = 91,
            paramLabel = "T",
            description = "How many threads to use; results do not depend on it. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        return threads;
    }

    Runner runner() {
        return Runner.local(threads);
    }
}
