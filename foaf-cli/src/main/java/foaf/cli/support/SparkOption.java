package foaf.cli.support;

import foaf.core.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --threads} and {@code --spark}, for commands whose replicates can run on a cluster. */
public final class SparkOption {
    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Option(
            names = "--spark",
            order = 92,
            paramLabel = "MASTER",
            description = "Run the replicates on Apache Spark: local[2], or a master URL.")
    private @Nullable String master;

    /** The runner for work on this machine. */
    public Runner local() {
        return threads.runner();
    }

    /** The master of the cluster; null if the replicates run on this machine. */
    public @Nullable String master() {
        return master;
    }
}
