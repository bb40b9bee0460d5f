package foaf.study;

import foaf.io.Table;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.stats.DegreeKind;
import foaf.stats.Measurements;
import foaf.study.measure.DegreeRow;
import foaf.study.measure.DegreeViews;
import foaf.study.report.Document;
import java.util.List;

/** What a {@link MeasureRequest} found. */
public final class MeasureReport extends DocumentReport {
    private final Measurements measured;
    private final Document document;
    private final List<Chart> curves;

    MeasureReport(Measurements measured, Document document, List<DegreeRow> degrees, List<Chart> curves) {
        this.curves = curves;
        this.measured = measured;
        this.document = document.lazyValue("degrees", DegreeRow.COLUMNS.of(degrees)::data);
        for (DegreeKind kind : DegreeViews.ofArcs(measured.network().isDirected())) {
            document.lazyValue(
                    kind.key("degrees"),
                    DegreeRow.FRACTIONS.of(DegreeRow.of(measured.degrees(kind).rows()))::data);
        }
    }

    /** The exact values, each computed when it is first asked for. */
    public Measurements measurements() {
        return measured;
    }

    /** The count, fraction, triangles and clustering of each degree, and if directed the count and fraction of each in- and out-degree. This counts the triangles exactly. */
    public Table degrees() {
        return DegreeViews.byDegree(measured);
    }

    /** As {@link #degrees}, in five logarithmic bins for each factor of ten. */
    public Table binnedDegrees() {
        return DegreeViews.binned(measured);
    }

    /** The degree distribution and the clustering by degree, with any curves that were asked for. This counts the triangles exactly. */
    public Picture picture() {
        return DegreeViews.picture(measured, curves);
    }

    @Override
    Document document() {
        return document;
    }
}
