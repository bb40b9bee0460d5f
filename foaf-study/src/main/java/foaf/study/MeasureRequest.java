package foaf.study;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.io.format.LoadedNetwork;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.PathLength;
import foaf.stats.inference.SampledClustering;
import foaf.study.measure.TraitValues;
import foaf.study.support.MonitoredRunner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures one network, as {@code foaf measure} does. Immutable.
 *
 * <pre>{@code
 * MeasureReport report = MeasureRequest.of(Formats.builtIn().read(Path.of("karate.gml"))).withPathLength().run();
 * }</pre>
 */
public final class MeasureRequest {
    private static final Measures BUILT_IN = Measures.builtIn();

    private final LoadedNetwork loaded;
    private Measures measures = BUILT_IN;
    private Runner runner = Runner.local();
    private Monitor monitor = Monitor.SILENT;
    private long seed = 1;
    private boolean pathLength;
    private @Nullable Long pathSources;
    private @Nullable Long sampledWedges;

    private MeasureRequest(LoadedNetwork loaded) {
        this.loaded = loaded;
    }

    private MeasureRequest copy() {
        MeasureRequest copy = new MeasureRequest(loaded);
        copy.measures = measures;
        copy.runner = runner;
        copy.monitor = monitor;
        copy.seed = seed;
        copy.pathLength = pathLength;
        copy.pathSources = pathSources;
        copy.sampledWedges = sampledWedges;
        return copy;
    }

    /** Every built-in measure and those of the network's traits, exactly and on all cores. */
    public static MeasureRequest of(Network network) {
        return of(new LoadedNetwork(network, 0, 0, List.of()));
    }

    /** As {@link #of(Network)}, also reporting the loops and repeated edges that reading dropped. */
    public static MeasureRequest of(LoadedNetwork loaded) {
        return new MeasureRequest(loaded);
    }

    /** These measures in place of the built-in ones. Those of the network's traits follow them. */
    public MeasureRequest measuring(Measures measures) {
        MeasureRequest next = copy();
        next.measures = measures;
        return next;
    }

    /** Adds the mean shortest-path length, which is sampled above {@link PathLength#EXACT_VERTICES} vertices. */
    public MeasureRequest withPathLength() {
        MeasureRequest next = copy();
        next.pathLength = true;
        next.pathSources = null;
        return next;
    }

    /** Adds the mean shortest-path length from this many sampled sources; it is exact if they are all the vertices. */
    public MeasureRequest withPathLength(long sources) {
        MeasureRequest next = withPathLength();
        next.pathSources = sources;
        return next;
    }

    /** Counts no triangles, and estimates them and the clustering from this many random wedges. */
    public MeasureRequest sampleClustering(long wedges) {
        MeasureRequest next = copy();
        next.sampledWedges = wedges;
        return next;
    }

    /** The seed of whatever is sampled; 1 by default. */
    public MeasureRequest seed(long seed) {
        MeasureRequest next = copy();
        next.seed = seed;
        return next;
    }

    /** Works on this {@linkplain Runner#local(int) local} runner. */
    public MeasureRequest on(Runner runner) {
        MeasureRequest next = copy();
        next.runner = runner;
        return next;
    }

    public MeasureRequest monitor(Monitor monitor) {
        MeasureRequest next = copy();
        next.monitor = monitor;
        return next;
    }

    /**
     * Measures the network.
     *
     * @throws BadInputException if a measure throws, or fewer than 2 sources or 1 wedge are to be sampled
     */
    public MeasureReport run() {
        Network network = loaded.network();
        Measurements measured = Measurements.of(network, runner);
        MeasureReport report = sampledWedges == null
                ? MeasureReport.exact(loaded, measured, measures)
                : MeasureReport.sampled(
                        loaded, measured, measures, SampledClustering.of(network, sampledWedges, seed, runner));
        boolean random = sampledWedges != null;
        if (pathLength) {
            Runner monitored = new MonitoredRunner(runner, monitor, "batches of searches");
            PathLength paths = pathSources == null
                    ? PathLength.of(network, seed, monitored)
                    : PathLength.from(network, pathSources, seed, monitored);
            report.addPathLength(paths);
            random |= !paths.exact();
        }
        if (random) {
            report.addInteger("seed", seed);
        }
        if (!network.traits().isEmpty()) {
            TraitValues traits = new TraitValues(network, measures, runner);
            traits.missingValues().ifPresent(monitor::note);
            report.addTraits(traits);
        }
        return report;
    }
}
