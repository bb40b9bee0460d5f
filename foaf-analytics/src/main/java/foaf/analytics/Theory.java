package foaf.analytics;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.Friend;
import foaf.core.rules.HolmeKim;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
 * leave out what is not known; the other methods throw a {@link BadInputException} that says why. Sizes go up to 10^12.
 */
public final class Theory {
    private static final long MAX_SIZE = 1_000_000_000_000L;
    private static final int MAX_CLIQUE = 20;
    private static final List<String> FIRST_NAMES = List.of(RuleTheory.EDGES, RuleTheory.WEDGES, RuleTheory.TRIANGLES);

    /** {@link Theory#of}, as {@link AnalyticsModule} offers it for injection. */
    @FunctionalInterface
    public interface Factory {
        Theory of(AttachmentRule rule);
    }

    private final AttachmentRule rule;
    private final Start start;
    private final Settings settings;
    private final RuleTheory known;

    private Theory(AttachmentRule rule, Start start, Settings settings) {
        if (start.vertices() == 0) {
            throw new BadInputException("the starting graph has no vertices; a newcomer needs at least one");
        }
        if (start.edges() == 0 && (rule instanceof BarabasiAlbert || rule instanceof HolmeKim)) {
            throw new BadInputException("rule " + RuleType.describe(rule)
                    + " chooses by degree, but the starting graph has no edges, so no newcomer finds a vertex to link to;"
                    + " start from a graph with at least one edge");
        }
        this.rule = rule;
        this.start = start;
        this.settings = settings;
        if (rule instanceof Friend friend) {
            // With q = 0 no friend is ever linked, so it does not matter how many are picked.
            known = friend.allFriends() || friend.q() == 0
                    ? new AllFriends(Math.abs(friend.q()), Math.abs(friend.p()), start)
                    : new FixedFriends(friend, start);
        } else {
            known = OtherRules.of(rule, start);
        }
    }

    /** The theory of any rule, from its own starting graph, with tolerance 1e-10. */
    public static Theory of(AttachmentRule rule) {
        RuleType.validate(rule);
        Network start;
        try {
            start = rule.start();
        } catch (RuntimeException e) {
            throw new BadInputException(RuleType.describe(rule) + " could not make its starting graph: " + e, e);
        }
        return new Theory(rule, new Start(start), new Settings(1e-10, 1, true));
    }

    /** The same theory from another starting graph. */
    public Theory from(Network start) {
        return new Theory(rule, new Start(start), settings);
    }

    /** The theory of another rule, with these settings and this starting graph, whose counts are made only once. */
    public Theory withRule(AttachmentRule other) {
        RuleType.validate(other);
        return new Theory(other, start, settings);
    }

    /** The same theory with another limit, from 1e-15 to 0.1, on the {@link DegreeLaw#lostMass lost mass}. */
    public Theory tolerance(double tolerance) {
        if (!(tolerance >= 1e-15 && tolerance <= 0.1)) {
            throw new BadInputException("the tolerance must be from 1e-15 to 0.1, not " + tolerance);
        }
        return new Theory(rule, start, new Settings(tolerance, settings.effort(), settings.clustering()));
    }

    /** The same theory, allowing {@link #degrees} this multiple of its usual 3e10 multiplications. */
    public Theory effort(double effort) {
        if (!(effort > 0 && effort <= 1e6)) {
            throw new BadInputException("the effort must be above 0 and at most 1e6, not " + effort);
        }
        return new Theory(rule, start, new Settings(settings.tolerance(), effort, settings.clustering()));
    }

    /** The same theory, with {@link #degrees} leaving out the clustering, which halves its work. */
    public Theory withoutClustering() {
        return new Theory(rule, start, new Settings(settings.tolerance(), settings.effort(), false));
    }

    /**
     * Those of {@code edges}, {@code wedges} and {@code triangles} that are known at n vertices, and for the hub rule
     * {@code hub_degree} and {@code hub_triangles}. It takes a moment at any n.
     */
    public Map<String, Expected> counts(long n) {
        return ordered(known.counts(checked(n)));
    }

    /** Proven bounds on the expected counts that are not known exactly, by the names of {@link #counts}. */
    public Map<String, Bounds> bounds(long n) {
        return ordered(known.bounds(checked(n)));
    }

    /**
     * The expected number of complete subgraphs with {@code size} vertices, for a size from 2 to 20.
     *
     * @throws BadInputException if it is not known for this rule
     */
    public Expected cliques(int size, long n) {
        if (checkedClique(size) > 3) {
            return known.cliques(size, checked(n));
        }
        Expected count = counts(n).get(cliqueName(size));
        if (count == null) {
            throw RuleTheory.unknown("expected number of " + cliqueName(size));
        }
        return count;
    }

    /** How the {@link #counts} grow with n, where that is known. */
    public Map<String, Regime> regimes() {
        return regimes(3);
    }

    /** As {@link #regimes()}, with {@code cliques4}, {@code cliques5} and so on up to this size. */
    public Map<String, Regime> regimes(int largestClique) {
        return ordered(known.regimes(checkedClique(largestClique)));
    }

    /**
     * The expected degree distribution at n vertices. For {@code friend} it solves the master equation: the exact one
     * for nq=all, and the mean-field one otherwise. With highest degree K that takes about K^2.5 multiplications for
     * nq=all, and K grows as n^q. For other rules with a known limit law, that law stands in, marked approximate.
     *
     * @throws TooLargeException if the forecast work is past the {@link #effort}
     * @throws BadInputException if it is not known for this rule
     */
    public DegreeLaw degrees(long n) {
        return known.degrees(checked(n), settings);
    }

    /** Whether {@link #degrees} gives the clustering too. It takes no work to tell. */
    public boolean hasClustering() {
        return settings.clustering() && known.hasClustering();
    }

    /**
     * The limit of the degree distribution for large n.
     *
     * @throws BadInputException if there is none, as for nq=all from {@link PaperFormulas#STATIONARY_THRESHOLD} on, or
     *     none is known
     */
    public StationaryLaw stationary() {
        return known.stationary();
    }

    public AttachmentRule rule() {
        return rule;
    }

    public double tolerance() {
        return settings.tolerance();
    }

    static String cliqueName(int size) {
        return size == 2 ? RuleTheory.EDGES : size == 3 ? RuleTheory.TRIANGLES : "cliques" + size;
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
        if (size < 2 || size > MAX_CLIQUE) {
            throw new BadInputException("the size of a clique must be from 2 to " + MAX_CLIQUE + ", not " + size);
        }
        return size;
    }

    private static <T> Map<String, T> ordered(Map<String, T> values) {
        Map<String, T> ordered = new LinkedHashMap<>();
        FIRST_NAMES.stream().filter(values::containsKey).forEach(name -> ordered.put(name, values.get(name)));
        ordered.putAll(values instanceof LinkedHashMap ? values : new TreeMap<>(values));
        return Collections.unmodifiableMap(ordered);
    }
}
