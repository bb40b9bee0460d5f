package foaf.study;

import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.support.Settings;
import foaf.io.format.LoadedNetwork;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.PathLength;
import foaf.stats.inference.SampledClustering;
import foaf.study.measure.DegreeRow;
import foaf.study.measure.MeasureDocument;
import foaf.study.support.MonitoredRunner;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Measures one network, as {@code foaf measure} does. Immutable. */
public final class MeasureRequest {
    private static final Measures BUILT_IN = Measures.builtIn();

    private static final class MeasureOptions extends Settings<MeasureOptions> {
        Measures measures = BUILT_IN;
        Runner runner = Runner.local();
        Monitor monitor = Monitor.SILENT;
        long seed = 1;
        boolean pathLength;
        boolean modularity;
        boolean curves;

        @Nullable
        Long pathSources;

        @Nullable
        Long sampledWedges;
    }

    private final LoadedNetwork loaded;
    private final MeasureOptions options;

    private MeasureRequest(LoadedNetwork loaded, MeasureOptions options) {
        this.loaded = loaded;
        this.options = options;
    }

    private MeasureRequest with(Consumer<MeasureOptions> change) {
        return new MeasureRequest(loaded, options.with(change));
    }

    /** Every built-in measure and those of the network's traits, exactly and on all cores. */
    public static MeasureRequest of(Network network) {
        return of(new LoadedNetwork(network, 0, 0, List.of()));
    }

    /** As {@link #of(Network)}, also reporting the loops and repeated edges that reading dropped. */
    public static MeasureRequest of(LoadedNetwork loaded) {
        return new MeasureRequest(loaded, new MeasureOptions());
    }

    /** These measures in place of the built-in ones. Those of the network's direction and traits follow them. */
    public MeasureRequest measuring(Measures measures) {
        return with(copy -> copy.measures = measures);
    }

    /** Adds the mean shortest-path length, which is sampled above {@link PathLength#EXACT_VERTICES} vertices. */
    public MeasureRequest withPathLength() {
        return with(copy -> {
            copy.pathLength = true;
            copy.pathSources = null;
        });
    }

    /** Adds the mean shortest-path length from this many sampled sources; it is exact if they are all the vertices. */
    public MeasureRequest withPathLength(long sources) {
        return withPathLength().with(copy -> copy.pathSources = sources);
    }

    /** Adds the {@linkplain Measurements#modularity modularity}. */
    public MeasureRequest withModularity() {
        return with(copy -> copy.modularity = true);
    }

    /** Adds the distributions of the shared partners, the distances and the core numbers. */
    public MeasureRequest withCurves() {
        return with(copy -> copy.curves = true);
    }

    /** Counts no triangles, and estimates them and the clustering from this many random wedges. */
    public MeasureRequest sampleClustering(long wedges) {
        return with(copy -> copy.sampledWedges = wedges);
    }

    public MeasureRequest seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Works on this {@linkplain Runner#local(int) local} runner. */
    public MeasureRequest on(Runner runner) {
        return with(copy -> copy.runner = runner);
    }

    public MeasureRequest monitor(Monitor monitor) {
        return with(copy -> copy.monitor = monitor);
    }

    public MeasureReport run() {
        Network network = loaded.network();
        Runner runner = options.runner;
        Measurements measured = Measurements.of(network, runner, options.seed);
        MeasureDocument report = new MeasureDocument(loaded, measured);
        Measures measures = options.measures.withDirection(network.isDirected());
        boolean random = options.sampledWedges != null || options.modularity;
        List<DegreeRow> degrees = options.sampledWedges == null
                ? report.addExact(measures)
                : report.addSampled(
                        measures, SampledClustering.of(network, options.sampledWedges, options.seed, runner));
        if (options.pathLength) {
            Runner monitored = new MonitoredRunner(runner, options.monitor, "batches of searches");
            PathLength paths = options.pathSources == null
                    ? PathLength.of(network, options.seed, monitored)
                    : PathLength.from(network, options.pathSources, options.seed, monitored);
            report.addPathLength(paths);
            random |= !paths.exact();
        }
        if (options.modularity) {
            report.document().field("modularity", measured.modularity());
        }
        random |= options.curves && !measured.pathLength().exact();
        if (random) {
            report.document().field("seed", options.seed);
        }
        if (!network.traits().isEmpty()) {
            report.addTraits(options.measures, runner);
            report.missingTraits().ifPresent(options.monitor::note);
        }
        return new MeasureReport(measured, report.document(), degrees, options.curves ? report.addCurves() : List.of());
    }
}
