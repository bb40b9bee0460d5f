package foaf.study.figures;

import foaf.io.Table;
import foaf.io.chart.Series;
import java.util.Arrays;

/** Makes series from a figure's table, against its column x, so that the CSV file is enough to redraw the chart. */
record ChartData(Table table, String x) {
    /** Only the rows that have this value in their first column. */
    ChartData where(Object first) {
        Table part = new Table(table.columns());
        table.rows().stream().filter(row -> row.get(0).equals(first)).forEach(row -> part.add(row.toArray()));
        return new ChartData(part, x);
    }

    Series line(String label, String y) {
        return Series.line(label, table.numbers(x), table.numbers(y));
    }

    Series points(String label, String y) {
        return Series.points(label, table.numbers(x), table.numbers(y));
    }

    /** Points with bars of two standard errors, which are in the column of the same name with {@code _se}. */
    Series pointsWithErrors(String label, String y) {
        return points(label, y).withErrorBars(plus(y, -2, y + "_se"), plus(y, 2, y + "_se"));
    }

    double[] plus(String column, double factor, String other) {
        double[] values = table.numbers(column);
        double[] others = table.numbers(other);
        Arrays.setAll(values, row -> values[row] + factor * others[row]);
        return values;
    }
}
