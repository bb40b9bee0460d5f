package foaf.stats.ensemble;

import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import foaf.core.support.Require;
import foaf.stats.Measure;
import foaf.stats.Measures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Grows and measures many runs at each point of a {@link Sweep}. Immutable.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.parse(Rules.builtIn().split("friend:q=0.1..0.9/0.1,nq=2"), "1000");
 * List<Summary> points = Ensemble.of(sweep).seed(7).run(100, Runner.local());
 * }</pre>
 *
 * <p>Run R at every point is the network {@code Growth.of(rule).seed(seed).run(R).grow(n)}. Runs at one point are
 * independent; the same run at two points parts its random numbers. No result depends on the runner, and memory does
 * not grow with the number of runs.
 */
public final class Ensemble {
    private final List<Growth> growths;
    private final List<Integer> sizes;
    private final long seed;
    private final List<Measure> measures;
    private final boolean degrees;

    private Ensemble(List<Growth> growths, List<Integer> sizes, long seed, List<Measure> measures, boolean degrees) {
        this.growths = growths;
        this.sizes = sizes;
        this.seed = seed;
        this.measures = measures;
        this.degrees = degrees;
    }

    /** An ensemble from each rule's own start, with seed 1, pooled degrees and every built-in measure. */
    public static Ensemble of(Sweep sweep) {
        // Equal starting graphs are held, and sent to a cluster, once. A network's equality ignores its traits.
        Map<List<Object>, Network> starts = new HashMap<>();
        List<Growth> growths = new ArrayList<>();
        for (AttachmentRule rule : sweep.rules()) {
            Growth growth = Growth.of(rule);
            Network own = growth.start();
            Network shared = starts.computeIfAbsent(List.of(own, own.traits()), key -> unnamed(own));
            growths.add(checked(growth.from(shared), sweep));
        }
        return withDefaults(growths, sweep);
    }

    /** The same as {@link #of(Sweep)}, with every run growing from one given graph. */
    public static Ensemble of(Sweep sweep, Network start) {
        Network shared = unnamed(start);
        // The graph is given with its names first, so that a refusal names the vertex as the user does.
        return withDefaults(
                sweep.rules().stream()
                        .map(rule -> checked(Growth.of(rule).from(start).from(shared), sweep))
                        .toList(),
                sweep);
    }

    private static Ensemble withDefaults(List<Growth> growths, Sweep sweep) {
        List<Measure> measures = Measures.builtIn()
                .withDirection(growths.stream().allMatch(Growth::isDirected))
                .withTraitsOf(sweep.rules())
                .all();
        return new Ensemble(List.copyOf(growths), sweep.sizes(), 1, measures, true);
    }

    private static Growth checked(Growth growth, Sweep sweep) {
        sweep.sizes().forEach(growth::requireSize);
        return growth;
    }

    /** Names would have to be extended to the newcomers in every run. */
    private static Network unnamed(Network network) {
        if (!network.hasNames()) {
            return network;
        }
        return new NetworkBuilder()
                .directed(network.isDirected())
                .ensureVertices(network.vertices())
                .addEdges(network.isDirected() ? network.toArcArray() : network.toEdgeArray())
                .build()
                .withTraits(network.traits());
    }

    /** The same ensemble with {@linkplain Growth#directed directed} networks. It adds no measure. */
    public Ensemble directed() {
        return new Ensemble(growths.stream().map(Growth::directed).toList(), sizes, seed, measures, degrees);
    }

    public Ensemble seed(long seed) {
        return new Ensemble(growths, sizes, seed, measures, degrees);
    }

    /** The same ensemble with only these measures, and with or without the pooled degree table. */
    public Ensemble measuring(List<? extends Measure> measures, boolean degrees) {
        Set<String> names = new HashSet<>();
        for (Measure measure : measures) {
            Require.that(names.add(measure.name()), "the measure " + measure.name() + " is asked for twice");
        }
        return new Ensemble(growths, sizes, seed, List.copyOf(measures), degrees);
    }

    /** Does the runs 0 to {@code runs - 1} at every point, and summarises each point, in the sweep's order. */
    public List<Summary> run(long runs, Runner runner) {
        Schedule schedule = Schedule.of(points(), runs);
        List<String> names = measures.stream().map(Measure::name).toList();
        List<Summary> summaries =
                Stream.generate(() -> new Summary(names)).limit(points()).toList();
        long[] position = {0};
        Consumer<Replicate> sink =
                run -> summaries.get(schedule.point(position[0]++)).add(run);
        run(schedule, 0, runner, sink);
        return summaries;
    }

    /** Does the runs of a schedule from a position on, and hands them to the sink in order, on the calling thread. */
    public void run(Schedule schedule, long from, Runner runner, Consumer<? super Replicate> sink) {
        if (schedule.points() != points()) {
            throw new IllegalArgumentException("a schedule of " + schedule.points() + " points, not " + points());
        }
        Objects.checkFromToIndex(from, schedule.length(), schedule.length());
        if (from < schedule.length()) {
            int largest = Collections.max(sizes);
            long bytesEach = growths.stream()
                    .mapToLong(growth -> MemoryEstimate.bytes(growth.seed(seed), largest))
                    .max()
                    .orElseThrow();
            ReplicateJob job = new ReplicateJob(growths, sizes, seed, measures, degrees, schedule, from);
            runner.run(schedule.length() - from, bytesEach, job, sink);
        }
    }

    private int points() {
        return growths.size() * sizes.size();
    }
}
