package example;

import foaf.core.Growth;
import foaf.core.Runner;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure;
import foaf.io.chart.Series;
import foaf.stats.Measurements;

/** How the largest hub grows with the preference for popular friends. */
public record HubFigure() implements Figure {
    @Override
    public String name() {
        return "largest-hub";
    }

    @Override
    public Content make(long seed, Runner runner) {
        Table table = new Table("alpha", "max_degree");
        for (double alpha = -2; alpha <= 2; alpha += 0.25) {
            Growth growth = Growth.of(new PopularFriend(alpha)).seed(seed);
            table.add(alpha, Measurements.of(growth.grow(5000)).maxDegree());
        }
        Chart chart = Chart.of(Axis.linear("alpha"), Axis.log("Largest degree"))
                .add(Series.points("One run", table.numbers("alpha"), table.numbers("max_degree")));
        return Content.of(chart, "The largest degree under popular-friend at n = 5000.")
                .table("", table);
    }
}
