package foaf.study.measure;

import foaf.stats.DegreeTable;
import foaf.study.report.Schema;
import java.util.List;

/** The fraction p of the vertices that have degree k, and their mean local clustering c, or NaN if that is unknown. */
public record DegreeRow(int k, double p, double c) {
    public static final Schema<DegreeRow> FRACTIONS =
            new Schema<DegreeRow>().column("k", DegreeRow::k).column("p", DegreeRow::p);
    public static final Schema<DegreeRow> COLUMNS = FRACTIONS.column("c", DegreeRow::c);

    public static List<DegreeRow> of(List<DegreeTable.Row> rows) {
        return rows.stream()
                .map(row -> new DegreeRow(row.degree(), row.share(), row.clustering()))
                .toList();
    }
}
