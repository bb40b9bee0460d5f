package foaf.study.compare;

import foaf.io.Numbers;
import foaf.io.chart.HeatTable;
import foaf.io.chart.HeatTable.Cell;
import foaf.io.chart.HeatTable.Columns;
import foaf.stats.Measure;
import foaf.stats.fit.Band;
import foaf.stats.fit.GoodnessOfFit.Scalar;
import foaf.study.report.Discrepancy;
import foaf.study.report.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** The picture of models against statistics. A cell's value is the logarithm of the model's median over the network's. */
public final class MissGrid {
    public static final String CAPTION = "How far each model's median lies from the network in each statistic. Under a"
            + " true model, about one cell in twenty lacks a frame.";

    private static final List<Double> FACTORS = List.of(1.1, 1.25, 1.5, 2.0, 4.0);

    /** This difference in a correlation is shaded like a factor of 2. */
    private static final double CORRELATION_SCALE = 0.25;

    private static final String NOTE = "× gives the model's median as a multiple of the network's value. Where a ratio"
            + " has no meaning, + or − gives the difference.";

    /** With the statistics that the first model shows, and the error. */
    public static HeatTable of(String title, List<ComparedModel> models) {
        List<String> names = models.get(0).shown().stream().map(Scalar::name).toList();
        return of(title, models, List.of(new Columns("", names)), List.of(), place -> List.of(), "");
    }

    /**
     * With chosen columns.
     *
     * @param groups the names of the statistics, under their headings
     * @param overall the names of the columns that follow the error
     * @param cells their text for the model at each place
     */
    public static HeatTable of(
            String title,
            List<ComparedModel> models,
            List<Columns> groups,
            List<String> overall,
            IntFunction<List<String>> cells,
            String note) {
        List<String> names =
                groups.stream().flatMap(group -> group.names().stream()).toList();
        List<Columns> columns = new ArrayList<>();
        groups.forEach(group -> columns.add(new Columns(
                group.heading(), group.names().stream().map(Discrepancy::label).toList())));
        List<String> last = new ArrayList<>(overall);
        last.add(0, "error");
        columns.add(new Columns(overall.isEmpty() ? "" : "overall", last));
        List<Cell> observed = new ArrayList<>();
        names.forEach(name -> observed.add(
                Cell.plain(Prose.rounded(models.get(0).fit().scalar(name).band().observed(), 3)
                        .replace('-', '−'))));
        observed.addAll(Collections.nCopies(last.size(), Cell.plain("")));
        HeatTable grid = HeatTable.of(title, columns, key(note)).add("observed", observed);
        for (int place = 0; place < models.size(); place++) {
            ComparedModel model = models.get(place);
            List<Cell> row = new ArrayList<>();
            names.stream().map(model.fit()::scalar).forEach(each -> row.add(cell(each.kind(), each.band())));
            row.add(Cell.plain(Prose.factor(model.fit().typicalMiss())));
            cells.apply(place).forEach(text -> row.add(Cell.plain(text)));
            grid = grid.add(model.name(), row);
        }
        return grid;
    }

    private static HeatTable.Key key(String note) {
        List<String> labels = new ArrayList<>();
        for (double factor : FACTORS) {
            labels.add(0, "×" + Numbers.rounded(1 / factor, 2));
            labels.add("×" + Numbers.full(factor));
        }
        return new HeatTable.Key(
                FACTORS.stream().map(StrictMath::log).toList(),
                labels,
                "model too low",
                "model too high",
                "the network lies within the model's band",
                Prose.joined(List.of(NOTE, note)));
    }

    public static Cell cell(Measure.Kind kind, Band band) {
        Discrepancy discrepancy = new Discrepancy("", kind, band.observed(), band.median());
        return Double.isNaN(discrepancy.difference())
                ? Cell.plain("-")
                : new Cell(discrepancy.size(), size(discrepancy), !band.isOff());
    }

    /** How large a discrepancy is, on the scale of the logarithm of a ratio. */
    static double size(Discrepancy discrepancy) {
        double difference = discrepancy.difference();
        if (!Double.isNaN(discrepancy.ratio())) {
            return StrictMath.log(discrepancy.ratio());
        } else if (discrepancy.isAbsent()) {
            return -StrictMath.log(2 * FACTORS.get(FACTORS.size() - 1));
        }
        return StrictMath.log(2)
                * (discrepancy.isOfCorrelation() ? difference / CORRELATION_SCALE : Math.signum(difference));
    }
}
