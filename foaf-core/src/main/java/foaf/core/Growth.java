package foaf.core;

import foaf.core.contract.Declarations;
import foaf.core.contract.EdgelessStart;
import foaf.core.contract.RuleFailure;
import foaf.core.contract.RuleState;
import foaf.core.contract.StallMonitor;
import foaf.core.engine.CounterBasedRng;
import foaf.core.engine.Engine;
import foaf.core.engine.HistoryRecorder;
import foaf.core.engine.HistoryReplay;
import foaf.core.engine.ParallelGrowth;
import foaf.core.engine.SizeGuard;
import foaf.core.engine.YoungerEndFirst;
import foaf.core.runner.LocalRunner;
import foaf.core.storage.Directions;
import foaf.core.storage.NewcomerNames;
import foaf.core.storage.SlotAdjacency;
import foaf.core.support.Settings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jgrapht.Graph;
import org.jgrapht.generate.GraphGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Grows networks under a rule. Immutable, so one instance serves any number of threads and runs.
 *
 * <pre>{@code
 * Network network = Growth.of(new Friend(0.3, Count.ALL)).seed(7).grow(1_000_000);
 * }</pre>
 *
 * <p>The network depends only on the rule, the start, the seed and the run. A smaller size gives an earlier state of a
 * larger network, which is the subgraph on its first vertices unless the rule is an {@link EvolvingRule}. Time and memory
 * are linear in the edges, apart from a logarithmic factor for weights and for an evolving rule's choices by degree.
 */
public final class Growth implements Serializable {
    private static final long serialVersionUID = 1;

    private final AttachmentRule rule;
    private final Network start;
    private final GrowthSettings settings;

    private static final class GrowthSettings extends Settings<GrowthSettings> implements Serializable {
        private static final long serialVersionUID = 1;

        /** What the rule promises for its own starting graph, and 0 for any other. */
        private int leastLinks;

        private long seed = 1;
        private long run;
        private int threads = 1;
        private boolean directed;
    }

    private Growth(AttachmentRule rule, Network start, GrowthSettings settings) {
        this.rule = rule;
        this.start = start;
        this.settings = settings;
    }

    private Growth with(Consumer<GrowthSettings> change) {
        return new Growth(rule, start, settings.with(change));
    }

    /**
     * Growth from the rule's own starting graph, with seed 1 and run 0.
     *
     * @throws BadInputException if a parameter is outside its declared range, or the rule's {@code start()} throws, or
     *     returns null or a graph with no vertices, or its traits or weights are not declared soundly, or it has
     *     {@code evolve} or {@code traits} without their interface
     * @throws TooLargeException if the starting graph cannot fit in the heap
     */
    @SuppressWarnings("try")
    public static Growth of(AttachmentRule rule) {
        RuleType.validate(rule);
        Declarations.requireInterfaces(rule);
        Network start;
        int leastLinks;
        try (StallMonitor.Activity activity = StallMonitor.track(rule, () -> StallMonitor.IN_START)) {
            start = rule.start();
            leastLinks = rule.leastLinks();
        } catch (TooLargeException e) {
            throw new TooLargeException(RuleType.describe(rule) + " cannot start: " + e.getMessage());
        } catch (BadInputException | OutOfMemoryError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw new BadInputException(
                    "rule " + RuleType.describe(rule) + " " + RuleFailure.explain(rule.getClass(), e) + " in start()",
                    e);
        }
        if (start == null) {
            throw new BadInputException("rule " + RuleType.describe(rule) + " returned null from start()");
        }
        start = asSeenBy(rule, start);
        return new Growth(rule, start, new GrowthSettings())
                .with(copy -> copy.leastLinks = leastLinks)
                .from(start);
    }

    private static Network asSeenBy(AttachmentRule rule, Network start) {
        return rule instanceof EventModel
                ? start
                : rule instanceof DirectedRule ? start.toDirected() : start.skeleton();
    }

    /**
     * The same growth with directed networks and histories. A {@link DirectedRule} always has them. Under any other rule
     * each edge, those of the starting graph too, becomes an arc from its younger end to its older.
     */
    public Growth directed() {
        return with(copy -> copy.directed = true);
    }

    public boolean isDirected() {
        return settings.directed || start.isDirected();
    }

    public Growth seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Another replicate under the same seed. Runs count from 0 and are independent. */
    public Growth run(long run) {
        if (run < 0) {
            throw new BadInputException("runs count from 0, so there is no run " + run);
        }
        return with(copy -> copy.run = run);
    }

    /**
     * The same growth on up to this many threads; the default is 1, which suits replicates that run side by side. The
     * network stays the same. Threads are used where they pay: for a size of three million or more, for a rule that has
     * no weights and is not evolving, and with no observer. The rule is then called on several threads, and more than
     * once for some steps, so it must keep no state.
     */
    public Growth threads(int threads) {
        return with(copy -> copy.threads = LocalRunner.checkedThreads(threads));
    }

    /**
     * The same growth from another starting graph, whose vertices keep their numbers, their names, and those of
     * their traits that the rule declares. Only a {@link DirectedRule} keeps its arcs.
     *
     * @throws BadInputException if it has no vertices, or a value of such a trait is missing or not one of the rule's
     */
    public Growth from(Network start) {
        if (start.vertices() == 0) {
            throw new BadInputException("the starting graph has no vertices; a newcomer needs at least one");
        }
        if (rule instanceof EventModel && !start.equals(this.start)) {
            throw new BadInputException(
                    RuleType.describe(rule)
                            + " depends on the order of the edges, so it takes no starting graph; it can continue a history instead");
        }
        Declarations.of(rule).requireUsable(start);
        Network seen = asSeenBy(rule, start);
        boolean keepsPromise = settings.leastLinks == 0 || seen.equals(this.start);
        return new Growth(rule, seen, keepsPromise ? settings : settings.with(copy -> copy.leastLinks = 0));
    }

    /** The same growth from any JGraphT graph, read as by {@link Network#copyOf} or {@link Network#directedCopyOf}. */
    public Growth from(Graph<?, ?> start) {
        return from(rule instanceof DirectedRule ? Network.directedCopyOf(start) : Network.copyOf(start));
    }

    public AttachmentRule rule() {
        return rule;
    }

    /** The traits that the rule declares; none unless it is a {@link TraitRule}. */
    public List<Trait> traits() {
        return Declarations.of(rule).traits();
    }

    public Network start() {
        return isDirectedByAge() ? start.directedByAge() : start;
    }

    private boolean isDirectedByAge() {
        return settings.directed && !start.isDirected();
    }

    /**
     * Grows a network of this many vertices, those of the starting graph included.
     *
     * @throws BadInputException if the size is below that of the starting graph, or the rule chooses by degree and
     *     cannot make a first edge on a start that has none
     */
    public Network grow(int vertices) {
        return growOnThreads(vertices, Long.MAX_VALUE);
    }

    /** Grows the same network as {@link #grow(int)}, showing each step to an observer. */
    public Network grow(int vertices, GrowthObserver observer) {
        GrowthObserver shown = isDirectedByAge() ? new YoungerEndFirst(observer) : observer;
        return growChecked(vertices, Long.MAX_VALUE, engine -> engine.grow(shown, view(engine, null, null)));
    }

    /**
     * The edges of the network of {@link #grow(int)}, in the order in which they were made. Those of the starting graph
     * have time 0, and the links that follow count from 1, each from the vertex that made it or, if it is an arc, from
     * its tail. A history has no place for an edge that was removed again, nor for a vertex with no edge, so these are
     * left out.
     */
    public History history(int vertices) {
        return history(vertices, network -> {});
    }

    /** As {@link #history(int)}, and hands over the grown network too, so that it need not be grown again. */
    public History history(int vertices, Consumer<? super Network> grown) {
        HistoryRecorder recorder = new HistoryRecorder(start());
        Network network = grow(vertices, recorder);
        grown.accept(network);
        return recorder.finish(network);
    }

    /**
     * Grows the same network as {@link #grow(int)} if it has at most this many edges, and otherwise gives up early. A
     * rule that removes edges is given up too if it passes the limit on the way.
     */
    public Optional<Network> growWithin(int vertices, long maxEdges) {
        try {
            return Optional.of(growOnThreads(vertices, maxEdges)).filter(network -> network.edges() <= maxEdges);
        } catch (SizeGuard.EdgeLimitExceeded e) {
            return Optional.empty();
        }
    }

    private Network growOnThreads(int vertices, long maxEdges) {
        try {
            return growChecked(vertices, maxEdges, engine -> engine.grow(settings.threads));
        } catch (ParallelGrowth.UnrepeatableStep e) {
            noteState("it gave two answers for one step, so growth started afresh on one thread");
            return growChecked(vertices, maxEdges, engine -> engine.grow(1));
        }
    }

    private void noteState(String evidence) {
        String name = RuleType.describe(rule).split(":", 2)[0];
        StallMonitor.note("warning: rule " + name + " keeps state: " + evidence
                + ". Its networks may depend on the threads and on earlier runs, and not on the seed alone");
    }

    private Network growChecked(int vertices, long maxEdges, Consumer<Engine> steps) {
        requireSize(vertices);
        SizeGuard guard = new SizeGuard(rule, vertices, maxEdges);
        if (rule instanceof EventModel model) {
            History history = guard.historyOf(model, Draws.of(settings.seed, settings.run));
            return new Growth(HistoryReplay.of(history), start, settings)
                    .growChecked(vertices, maxEdges, steps)
                    .withTraits(history.traits());
        }
        guard.checkRequest(start, settings.leastLinks, traits().size());
        try {
            Engine engine = Engine.of(rule, start, vertices, new CounterBasedRng(settings.seed, settings.run), guard);
            // One run of an ensemble is enough to tell, and the others pay nothing.
            RuleState state = settings.run == 0 && StallMonitor.isOpen() ? new RuleState(rule) : null;
            engine.monitored(steps);
            if (state != null) {
                state.changedField().ifPresent(field -> noteState("its field " + field + " changed during growth"));
            }
            if (engine.failedToMakeFirstEdge()) {
                EdgelessStart.requireFirstEdge(rule, start.vertices(), vertices, trial -> makesEdge(vertices, trial));
            }
            return view(engine, directionsOf(engine), start.hasNames() ? NewcomerNames.extending(start) : null);
        } catch (RuleFailure e) {
            throw new RuleException(e);
        } catch (OutOfMemoryError e) {
            throw guard.exhausted(start);
        }
    }

    private @Nullable Directions directionsOf(Engine engine) {
        if (!start.isDirected()) {
            return settings.directed ? Directions.BY_AGE : null;
        }
        return rule instanceof EvolvingRule ? engine.directions() : start.directions;
    }

    /** The engine's own arrays as a network, with no copy. */
    private static Network view(Engine engine, @Nullable Directions directions, @Nullable IntFunction<String> names) {
        List<TraitColumn> columns = new ArrayList<>();
        for (Trait trait : engine.traits()) {
            double[] values = engine.traitValues(columns.size());
            columns.add(new TraitColumn(trait.name(), trait.isDiscrete(), values, List.of()));
        }
        return new Network(engine.adjacency(), directions, names, List.copyOf(columns));
    }

    /** Whether a trial run makes an edge. Its seed is fixed, so that all runs of an ensemble get the same answer. */
    private boolean makesEdge(int vertices, int trial) {
        try {
            Engine.of(rule, start, vertices, new CounterBasedRng(0, trial), new SizeGuard(rule, vertices, 0))
                    .monitored(engine -> engine.grow(1));
            return false;
        } catch (SizeGuard.EdgeLimitExceeded e) {
            return true;
        }
    }

    /** Refuses a size below that of the starting graph, or above {@link Network#MAX_VERTICES}. */
    public void requireSize(long vertices) {
        if (vertices < start.vertices()) {
            throw new BadInputException("n must be at least " + start.vertices()
                    + ", the size of the starting graph of " + RuleType.describe(rule) + ", not " + vertices);
        }
        if (vertices > Network.MAX_VERTICES) {
            throw new TooLargeException("n must be at most " + Network.MAX_VERTICES + ", not " + vertices
                    + ", which would need over " + vertices / (1_000_000_000 / SlotAdjacency.SLOT_BYTES) + " GB");
        }
    }

    /** This growth as a JGraphT generator, which adds the same network to its target at each call. */
    public <V, E> GraphGenerator<V, E, V> asGenerator(int vertices) {
        requireSize(vertices);
        return (target, unused) -> {
            Network network = grow(vertices);
            List<V> added = new ArrayList<>(vertices);
            for (int vertex = 0; vertex < vertices; vertex++) {
                added.add(target.addVertex());
            }
            if (start.isDirected()) {
                network.asDirectedGraph()
                        .edgeSet()
                        .forEach(arc -> target.addEdge(added.get(arc.from()), added.get(arc.to())));
            } else {
                network.asGraph()
                        .edgeSet()
                        .forEach(edge -> target.addEdge(added.get(edge.younger()), added.get(edge.older())));
            }
        };
    }
}
