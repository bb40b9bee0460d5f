package foaf.study.figures;

import foaf.io.Table;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Columns computed from those of a figure's table, so that the CSV file is enough to redraw the chart. */
final class DerivedColumns {
    private DerivedColumns() {}

    /** A column moved by so many of its standard errors, which are in the column of that name with {@code _se}. */
    static double[] shifted(Table table, String column, double errors) {
        return combined(table, column, column + "_se", (value, se) -> value + errors * se);
    }

    static double[] combined(Table table, String one, String other, DoubleBinaryOperator how) {
        double[] values = table.numbers(one);
        double[] others = table.numbers(other);
        Arrays.setAll(values, row -> how.applyAsDouble(values[row], others[row]));
        return values;
    }

    /** The rows that have a value in their first column. */
    static Table where(Table table, Object first) {
        Table part = new Table(table.columns());
        table.rows().stream().filter(row -> row.get(0).equals(first)).forEach(row -> part.add(row.toArray()));
        return part;
    }
}
