package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.wiring.SparkConnector;
import foaf.core.Runner;
import foaf.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --threads} and {@code --spark}, for commands whose replicates can run on a cluster. */
final class SparkOption {
    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Option(
            names = "--spark",
            order = 92,
            paramLabel = "MASTER",
            description = "Run the replicates on Apache Spark: local[2], or a master URL.")
    private @Nullable String master;

    @Inject
    private SparkConnector cluster;

    Runner local() {
        return threads.runner();
    }

    /** The runner of the replicates, which the caller closes. */
    Runner runner() {
        return master == null ? local() : cluster.connect(master);
    }

    /** The study with its replicates on the cluster, if there is one. */
    Study onCluster(Study study) {
        return master == null ? study : study.onCluster(this::runner);
    }
}
