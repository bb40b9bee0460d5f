package foaf.stats.history;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** An upper bound on the sum of some terms with their coefficients, by interval arithmetic over their factors. */
final class UtilityBound {
    final Factor[] factors;
    private final int[][] products;
    private final double[] coefficients;
    private final double[] lows;
    private final double[] highs;

    /** Each factor starts with the range 0 to 1, or for a distance 0 to the greatest. */
    UtilityBound(List<Product> all, double[] coefficients, Predicate<Product> included, Snapshot now) {
        List<Product> terms = all.stream().filter(included).toList();
        this.coefficients = IntStream.range(0, all.size())
                .filter(term -> included.test(all.get(term)))
                .mapToDouble(term -> coefficients[term])
                .toArray();
        factors = Utility.factorsOf(terms).toArray(Factor[]::new);
        products = Utility.indices(terms);
        lows = new double[factors.length];
        highs = Arrays.stream(factors).mapToDouble(factor -> width(factor, now)).toArray();
    }

    private static double width(Factor factor, Snapshot now) {
        if (factor.term() instanceof TraitTerm term && term.relation() == TraitTerm.Relation.DISTANCE) {
            DoubleSummaryStatistics values =
                    Arrays.stream(now.column(term.trait()).toArray()).summaryStatistics();
            return values.getMax() - values.getMin();
        }
        return 1;
    }

    boolean has(Factor.Scope scope) {
        return Arrays.stream(factors).anyMatch(factor -> factor.scope() == scope);
    }

    void setRange(int factor, double low, double high) {
        lows[factor] = low;
        highs[factor] = high;
    }

    double value() {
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
        return bound;
    }
}
