package foaf.stats.history;

import foaf.core.support.SumTree;
import foaf.stats.history.Factor.Scope;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Upper bounds on the weights of the vertices that a {@link LogitChooser} does not list, in a tree to sample from.
 *
 * <p>Weights change with the time and with the actor, so a bound is found by interval arithmetic over a range of both. It
 * holds until its vertex has an event, or has been idle for the next power of 4 events; so it is renewed only a few times.
 * Actors are classed by the power of 4 below their degree. Each class has a tree, which is renewed only when it is used.
 */
final class WeightBounds {
    private static final int CLASSES = 17;

    private final Snapshot now;
    private final Factor[] factors;
    private final int[][] products;
    private final double[] coefficients;
    private final boolean hasClocks;
    private final boolean dependsOnActor;
    private final @Nullable SumTree[] trees = new SumTree[CLASSES];

    /** For each class, the event at which its tree was last up to date. */
    private final int[] renewed = new int[CLASSES];

    /** The range of each factor. */
    private final double[] lows;

    private final double[] highs;

    private WeightBounds(List<Product> terms, double[] coefficients, Snapshot now) {
        this.now = now;
        this.coefficients = coefficients;
        factors = Utility.factorsOf(terms).toArray(Factor[]::new);
        products = Utility.indices(terms);
        hasClocks = terms.stream().anyMatch(term -> term.has(Scope.CLOCK));
        dependsOnActor = has(BuiltInTerm.NEW) || has(BuiltInTerm.OWN_DEGREE);
        lows = new double[factors.length];
        highs = new double[factors.length];
        for (int factor = 0; factor < factors.length; factor++) {
            highs[factor] =
                    factors[factor].term() instanceof TraitTerm term && term.relation() == TraitTerm.Relation.DISTANCE
                            ? width(term.trait())
                            : 1;
        }
    }

    /** Null if some term is too general to be bounded. */
    static @Nullable WeightBounds of(List<Product> terms, double[] coefficients, Snapshot now) {
        int[] far = IntStream.range(0, terms.size())
                .filter(term ->
                        !terms.get(term).has(Scope.LOCAL) && !terms.get(term).has(Scope.PREVIOUS))
                .toArray();
        List<Product> bounded = Arrays.stream(far).mapToObj(terms::get).toList();
        return bounded.stream().anyMatch(term -> term.has(Scope.GENERAL))
                ? null
                : new WeightBounds(
                        bounded,
                        Arrays.stream(far)
                                .mapToDouble(term -> coefficients[term])
                                .toArray(),
                        now);
    }

    private boolean has(BuiltInTerm term) {
        return Arrays.stream(factors).anyMatch(factor -> factor.term() == term);
    }

    private double width(String trait) {
        DoubleSummaryStatistics values =
                Arrays.stream(now.column(trait).toArray()).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    /** The bounds for the present actor and event. */
    SumTree current() {
        int degree = dependsOnActor ? now.degree(now.actor()) : 0;
        int group = (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(degree)) / 2;
        SumTree tree = trees[group] == null ? new SumTree(now.maxVertices()) : trees[group];
        trees[group] = tree;
        setActorRanges(group);
        // A vertex is due if it has reached an idle time of 1, 4, 16 … since the last renewal, and not yet the next of
        // these.
        for (long idle = 1; idle <= (hasClocks ? now.event() : 1); idle *= 4) {
            long first = Math.max(renewed[group] - idle + 1, hasClocks ? now.event() - 4 * idle + 1 : 0);
            for (int end = 2 * (int) Math.max(0, first); end < 2 * (now.event() - idle + 1); end++) {
                if (now.activity.last(now.activity.end(end)) == end / 2) {
                    renew(tree, now.activity.end(end));
                }
            }
        }
        renewed[group] = now.event();
        return tree;
    }

    private void setActorRanges(int group) {
        for (int factor = 0; factor < factors.length; factor++) {
            Term term = factors[factor].term();
            if (term == BuiltInTerm.NEW) {
                lows[factor] = group == 0 ? 1 : 0;
                highs[factor] = lows[factor];
            } else if (term == BuiltInTerm.OWN_DEGREE) {
                lows[factor] = group == 0 ? 0 : Logarithms.of(1 + (1 << (2 * group - 2)));
                highs[factor] = 2 * group * Logarithms.of(2);
            }
        }
    }

    private void renew(SumTree tree, int vertex) {
        int idle = now.event() - now.activity.last(vertex);
        long left = (4L << (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(idle) & ~1)) - 1 - idle;
        for (int factor = 0; factor < factors.length; factor++) {
            if (factors[factor].scope() == Scope.VERTEX) {
                lows[factor] = factors[factor].value(now, vertex);
                highs[factor] = lows[factor];
            } else if (factors[factor].scope() == Scope.CLOCK) {
                double elapsed = ((BuiltInTerm) factors[factor].term()).quantity(now, vertex);
                lows[factor] = Logarithms.of(elapsed);
                highs[factor] = Logarithms.of(elapsed + (double) left);
            }
        }
        double bound = 0;
        for (int term = 0; term < products.length; term++) {
            double low = coefficients[term];
            double high = low;
            for (int factor : products[term]) {
                double lowLow = low * lows[factor];
                double lowHigh = low * highs[factor];
                double highLow = high * lows[factor];
                double highHigh = high * highs[factor];
                low = Math.min(Math.min(lowLow, lowHigh), Math.min(highLow, highHigh));
                high = Math.max(Math.max(lowLow, lowHigh), Math.max(highLow, highHigh));
            }
            bound += high;
        }
        tree.set(vertex, FastMath.exp(bound));
    }
}
