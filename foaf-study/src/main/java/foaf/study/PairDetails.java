package foaf.study;

import foaf.analytics.PairLaw;
import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the pair approximation adds to the degree table of a {@link TheoryReport}. */
record PairDetails(PairLaw law, double totalVariation, double rateError) {
    static final String NAME = "pair approximation";
    static final List<String> COLUMNS = List.of("k", "p", "c", "rate", "slope", "triangles");

    /** The errors are the worst of the tables in docs/fixed-nq.md for such a rule, rounded up. */
    static PairDetails of(Friend rule, PairLaw law) {
        boolean closest = rule.p() == 1 && !rule.replace() && rule.nq() <= 50;
        return closest ? new PairDetails(law, 0.005, 0.04) : new PairDetails(law, 0.016, 0.07);
    }

    Object[] row(int degree, double share, double clustering) {
        return new Object[] {degree, share, clustering, law.rate(degree), law.localSlope(degree), law.triangles(degree)
        };
    }

    /** The rows after the first few whose degrees are powers of two. */
    static Table tail(Table degrees, int firstRows) {
        Table tail = new Table(COLUMNS);
        degrees.rows().stream()
                .skip(firstRows)
                .filter(row -> Integer.bitCount((Integer) row.get(0)) == 1)
                .forEach(row -> tail.add(row.toArray()));
        return tail;
    }

    Map<String, Double> measuredError() {
        Map<String, Double> error = new LinkedHashMap<>();
        error.put("total_variation", totalVariation);
        error.put("rate", rateError);
        return error;
    }

    String notes() {
        return String.format(Locale.ROOT, """

                A vertex gains a link with probability rate/n in a step. The slope is -d ln p / d ln k.
                Approximate values are from the pair approximation. Against simulation of models like this one, its
                degrees were within %s in total variation, and its rates within %.0f%% (docs/fixed-nq.md).
                """, totalVariation, 100 * rateError);
    }

    /** At a finite size the slope shoots up where the tail ends, so it is drawn on a log scale. */
    static List<Chart> charts(Table shown) {
        double[] degrees = shown.numbers("k");
        return List.of(
                Chart.of(Axis.log("degree k"), Axis.log("rate r(k)"))
                        .add(Series.line(NAME, degrees, shown.numbers("rate"))),
                Chart.of(Axis.log("degree k"), Axis.log("local slope").from(1))
                        .add(Series.line(NAME, degrees, shown.numbers("slope"))));
    }
}
