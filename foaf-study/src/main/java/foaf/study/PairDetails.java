package foaf.study;

import foaf.analytics.PairLaw;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Series;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the pair approximation adds to the degree table of a {@link TheoryReport}. */
record PairDetails(PairLaw law) {
    static final String NAME = "pair approximation";
    static final List<String> COLUMNS = List.of("k", "p", "c", "rate", "slope", "triangles");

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

    String notes() {
        Map<String, Double> error = law.measuredError();
        String columns = "\nA vertex gains a link with probability rate/n in a step. The slope is -d ln p / d ln k.\n";
        if (error.isEmpty()) {
            return columns + """
                    Approximate values are from the pair approximation. Its error depends on the starting graph, and is
                    not known for this one: from stars, rates were up to 24% off (docs/fixed-nq.md).
                    """;
        }
        return columns
                + String.format(
                        Locale.ROOT,
                        """
                        Approximate values are from the pair approximation. Against simulation of models like this one, its
                        degrees were within %s in total variation, its rates within %.0f%%, its triangles within %.0f%% and
                        its average clustering within %s (docs/fixed-nq.md).
                        """,
                        error.get("total_variation"),
                        100 * error.getOrDefault("rate", Double.NaN),
                        100 * error.getOrDefault("triangles", Double.NaN),
                        error.get("average_clustering"));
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
