package foaf.analytics;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import foaf.core.rules.Friend;
import foaf.core.support.Require;
import foaf.core.support.Settings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * What is known of a rule without simulating it. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Theory theory = Theory.of(new Friend(0.3, Count.ALL));
 * double triangles = theory.counts(1_000_000).get("triangles").mean();
 * double leaves = theory.degrees(1_000_000).share(1);
 * }</pre>
 *
 * <p>Everything is exact for {@code friend} with nq=all. For other rules each result says whether it is exact. Maps
 * leave out what is not known; the other methods throw a {@link BadInputException} that says why. Every method that takes
 * n throws one too if n is below the size of the starting graph, and a {@link TooLargeException} if it is above 10^12.
 *
 * <p>{@link #of} knows the built-in rules. An injected {@link Factory} also knows the {@link Formulas} that plug-ins
 * bind, and so does every theory derived from one that it made. Any method that meets a fault in those throws a {@link
 * BadInputException} that names the rule.
 */
public final class Theory {
    private static final long MAX_SIZE = 1_000_000_000_000L;
    private static final int MAX_CLIQUE = 20;
    private static final List<String> FIRST_NAMES = List.of(RuleTheory.EDGES, RuleTheory.WEDGES, RuleTheory.TRIANGLES);
    private static final TheoryCatalogue BUILT_IN = new TheoryCatalogue(Set.of());

    /** Makes theories that know all the formulas bound with {@link AnalyticsModule#bindTheory}. */
    @FunctionalInterface
    public interface Factory {
        /** The theory of any rule, from its own starting graph, with tolerance 1e-10. */
        Theory of(AttachmentRule rule);
    }

    private static final class TheorySettings extends Settings<TheorySettings> {
        private TheoryCatalogue catalogue = BUILT_IN;
        private double tolerance = 1e-10;
        private double effort = 1;
        private boolean clustering = true;
        private Closure closure = Closure.MEAN_FIELD;
    }

    private final AttachmentRule rule;
    private final StartingGraph start;
    private final TheorySettings settings;
    private final RuleTheory formulas;

    private Theory(AttachmentRule rule, StartingGraph start, TheorySettings settings) {
        Require.that(start.vertices() > 0, "the starting graph has no vertices; a newcomer needs at least one");
        this.rule = rule;
        this.start = start;
        this.settings = settings;
        boolean needsNoClosure = rule instanceof Friend friend
                && (friend.allFriends() || (friend.q() == 0 && !PairTheory.covers(friend)));
        formulas = settings.closure == Closure.PAIR && !needsNoClosure
                ? new PairTheory(rule, start)
                : settings.catalogue.find(rule, start);
    }

    private Theory with(Consumer<TheorySettings> change) {
        return new Theory(rule, start, settings.with(change));
    }

    /** The built-in theory of any rule, from its own starting graph, with tolerance 1e-10. */
    public static Theory of(AttachmentRule rule) {
        return of(rule, BUILT_IN);
    }

    static Theory of(AttachmentRule rule, TheoryCatalogue catalogue) {
        RuleType.validate(rule);
        Network start;
        try {
            start = Objects.requireNonNull(rule.start(), "start() returned null");
        } catch (RuntimeException e) {
            throw new BadInputException(RuleType.describe(rule) + " could not make its starting graph: " + e, e);
        }
        return new Theory(
                rule, new StartingGraph(start), new TheorySettings().with(copy -> copy.catalogue = catalogue));
    }

    public AttachmentRule rule() {
        return rule;
    }

    public double tolerance() {
        return settings.tolerance;
    }

    /** The same theory from another starting graph, which needs an edge if the rule chooses by degree. */
    public Theory from(Network start) {
        return new Theory(rule, new StartingGraph(start), settings);
    }

    /** The theory of another rule, with these settings and this starting graph, whose subgraphs are counted once. */
    public Theory withRule(AttachmentRule other) {
        RuleType.validate(other);
        return new Theory(other, start, settings);
    }

    /** The same theory with another limit on the {@link DegreeLaw#lostMass lost mass}, from 1e-15 to 0.1. */
    public Theory tolerance(double tolerance) {
        Require.that(
                tolerance >= 1e-15 && tolerance <= 0.1, "the tolerance must be from 1e-15 to 0.1, not " + tolerance);
        return with(copy -> copy.tolerance = tolerance);
    }

    /** The same theory, allowing {@link #degrees} this multiple, up to 1e6, of its usual 3e10 multiplications. */
    public Theory effort(double effort) {
        Require.that(effort > 0 && effort <= 1e6, "the effort must be above 0 and at most 1e6, not " + effort);
        return with(copy -> copy.effort = effort);
    }

    /** The same theory, with {@link #degrees} leaving out the clustering, which halves its work. */
    public Theory withoutClustering() {
        return with(copy -> copy.clustering = false);
    }

    public Closure closure() {
        return settings.closure;
    }

    /**
     * The same theory with another approximation for {@code friend} with a fixed nq. With {@link Closure#PAIR}, whatever
     * {@link #counts}, {@link #degrees} and {@link #stationary} do not know exactly comes from {@link #pairs}, and the
     * counts have {@code triangles} and {@code assortativity}. That takes up to a few seconds, whatever the effort. With
     * nq=all the theory stays as it is, since it is exact.
     *
     * @throws BadInputException if the pair approximation does not {@linkplain #hasPairs cover} the rule
     */
    public Theory closure(Closure closure) {
        return with(copy -> copy.closure = Objects.requireNonNull(closure));
    }

    /** Whether the rule is {@code friend} with p from 0.25 and nq up to 200 (50 with replacement). */
    public boolean hasPairs() {
        return rule instanceof Friend friend && PairTheory.covers(friend);
    }

    /** The pair approximation at n vertices, whatever the {@link #closure()}. */
    public PairLaw pairs(long n) {
        return pairTheory().at(checked(n), tolerance());
    }

    /** The limit of {@link #pairs} for large n. */
    public PairLaw stationaryPairs() {
        return pairTheory().limit(tolerance());
    }

    private PairTheory pairTheory() {
        return formulas instanceof PairTheory pairs ? pairs : new PairTheory(rule, start);
    }

    /**
     * The expected values at n vertices, by the name of the measure: those of {@code edges}, {@code wedges} and {@code
     * triangles} that are known, for the hub rule {@code hub_degree} and {@code hub_triangles}, and whatever a plug-in's
     * formulas give. The built-in ones are quick at any n, but for those of the pair closure.
     */
    public Map<String, Expected> counts(long n) {
        return ordered(formulas.counts(checked(n)));
    }

    /** Proven bounds on the expected counts that are not known exactly, by the names of {@link #counts}. */
    public Map<String, Bounds> bounds(long n) {
        return ordered(formulas.bounds(checked(n)));
    }

    /** The expected number of complete subgraphs with {@code size} vertices. */
    public Expected cliques(int size, long n) {
        if (checkedClique(size) > 3) {
            return formulas.cliques(size, checked(n));
        }
        Expected count = counts(n).get(RuleTheory.cliqueName(size));
        if (count == null) {
            throw RuleTheory.unknown("expected number of " + RuleTheory.cliqueName(size));
        }
        return count;
    }

    public Map<String, Regime> regimes() {
        return regimes(3);
    }

    /** As {@link #regimes()}, with {@code cliques4}, {@code cliques5} and so on up to this size, from 2 to 20. */
    public Map<String, Regime> regimes(int largestClique) {
        return ordered(formulas.regimes(checkedClique(largestClique)));
    }

    /**
     * The expected degree distribution at n vertices. For {@code friend} it solves the master equation: the exact one
     * for nq=all, and otherwise that of the {@link #closure()}. With highest degree K that takes of order K^2
     * multiplications for nq=all, and K grows as n^q. For other rules with a known limit law, that law stands in, marked
     * approximate.
     *
     * @throws TooLargeException if the forecast work is past the {@link #effort}, or the matrix does not fit in memory
     * @throws BadInputException if it is not known for this rule
     */
    public DegreeLaw degrees(long n) {
        return formulas.degrees(
                checked(n), new SolverOptions(settings.tolerance, settings.effort, settings.clustering));
    }

    /** As {@link #degrees}, but empty if the distribution is not known or is past the {@link #effort}. */
    public Optional<DegreeLaw> degreesIfKnown(long n) {
        checked(n);
        try {
            return Optional.of(degrees(n));
        } catch (CheckedFormulas.FaultyFormulaException fault) {
            throw fault;
        } catch (BadInputException unknownOrCostly) {
            return Optional.empty();
        }
    }

    /** Whether {@link #degrees} gives the clustering too. It takes no work to tell. */
    public boolean hasClustering() {
        return settings.clustering && formulas.hasClustering();
    }

    /**
     * The limit of the degree distribution for large n.
     *
     * @throws BadInputException if there is none, as for nq=all from {@link PaperFormulas#STATIONARY_THRESHOLD} on, or
     *     none is known
     * @throws TooLargeException if the mean-field limit would take too long to find
     */
    public StationaryLaw stationary() {
        return formulas.stationary().orElseThrow(() -> RuleTheory.unknown("stationary law"));
    }

    private long checked(long n) {
        if (n < start.vertices()) {
            throw new BadInputException("n must be at least " + start.vertices()
                    + ", the size of the starting graph of " + RuleType.describe(rule) + ", not " + n);
        }
        if (n > MAX_SIZE) {
            throw new TooLargeException("n must be at most " + MAX_SIZE + " (1e12), not " + n);
        }
        return n;
    }

    private static int checkedClique(int size) {
        Require.between("the size of a clique", size, 2, MAX_CLIQUE);
        return size;
    }

    private static <T> Map<String, T> ordered(Map<String, T> values) {
        Map<String, T> ordered = new LinkedHashMap<>();
        FIRST_NAMES.stream().filter(values::containsKey).forEach(name -> ordered.put(name, values.get(name)));
        ordered.putAll(values instanceof LinkedHashMap ? values : new TreeMap<>(values));
        return Collections.unmodifiableMap(ordered);
    }
}
