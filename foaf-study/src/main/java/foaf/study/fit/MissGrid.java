package foaf.study.fit;

import foaf.io.Numbers;
import foaf.io.chart.HeatTable;
import foaf.io.chart.HeatTable.Cell;
import foaf.io.chart.HeatTable.Columns;
import foaf.stats.fit.Band;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.stats.fit.Statistic;
import foaf.study.support.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The picture of models against statistics. A cell's value is the logarithm of the model's median over the network's. */
final class MissGrid {
    static final String CAPTION = "How far each model's median lies from the network in each statistic, the best model"
            + " first. Parameters were estimated from the fitted statistics, and the held-out ones check them. Under a"
            + " true model, about one cell in twenty lacks a frame.";

    private static final List<Double> FACTORS = List.of(1.1, 1.25, 1.5, 2.0, 4.0);
    private static final double CORRELATION_SCALE = 0.25;
    private static final String NOTE = "× gives the model's median as a multiple of the network's value. Where a ratio"
            + " has no meaning, + or − gives the difference, shaded on the statistic's own scale.";
    private static final List<String> OVERALL = List.of("typical miss", "held-out miss", "p-value");

    private MissGrid() {}

    static HeatTable of(FitOutcome outcome) {
        List<Columns> columns = List.of(
                new Columns("fitted", labels(outcome, true)),
                new Columns("held out", labels(outcome, false)),
                new Columns("overall", OVERALL));
        HeatTable grid = HeatTable.of("Models of " + outcome.source(), columns, key(outcome));
        List<Cell> observed = new ArrayList<>();
        inOrder(outcome.models().get(0))
                .forEach(statistic ->
                        observed.add(Cell.plain(number(statistic.band().observed()))));
        OVERALL.forEach(name -> observed.add(Cell.plain("")));
        grid = grid.add("the network", observed);
        for (FittedModel model : outcome.models()) {
            List<Cell> cells =
                    new ArrayList<>(inOrder(model).map(MissGrid::cell).toList());
            cells.add(Cell.plain(Prose.factor(model.typicalMiss())));
            cells.add(Cell.plain(Prose.factor(model.heldOutMiss())));
            cells.add(Cell.plain(FitPhrases.pValue(model)));
            String mark = model.caveats().contains(Caveat.DROPPED_EARLY) ? " †" : "";
            String rank = outcome.models().size() == 1 ? "" : rank(outcome, model) + " ";
            grid = grid.add(rank + FitPhrases.name(model) + mark, cells);
        }
        return grid;
    }

    private static String rank(FitOutcome outcome, FittedModel model) {
        return outcome.ranking().rankOf(model)
                + (outcome.ranking().tiedWith(model).isEmpty() ? "." : "=");
    }

    private static List<String> labels(FitOutcome outcome, boolean fitted) {
        return outcome.statistics(fitted).stream().map(MissPhrases::label).toList();
    }

    private static Stream<Statistic> inOrder(FittedModel model) {
        return model.statistics().stream().sorted(Comparator.comparing(statistic -> !statistic.fitted()));
    }

    private static HeatTable.Key key(FitOutcome outcome) {
        List<String> labels = new ArrayList<>();
        for (double factor : FACTORS) {
            labels.add(0, "×" + Numbers.rounded(1 / factor, 2));
            labels.add("×" + Numbers.full(factor));
        }
        boolean ties = outcome.models().stream()
                .anyMatch(model -> !outcome.ranking().tiedWith(model).isEmpty());
        return new HeatTable.Key(
                FACTORS.stream().map(StrictMath::log).toList(),
                labels,
                "model too low",
                "model too high",
                "the network lies within the model's 95% band",
                NOTE
                        + (ties ? " = marks a tie in rank." : "")
                        + (outcome.modelsWith(Caveat.DROPPED_EARLY).isEmpty()
                                ? ""
                                : " † marks a model that was dropped early, whose numbers are rough."));
    }

    static Cell cell(Statistic statistic) {
        Band band = statistic.band();
        double difference = band.median() - band.observed();
        if (Double.isNaN(difference)) {
            return Cell.plain("-");
        }
        if (difference == 0) {
            return new Cell("same", 0, !band.isOff());
        }
        if (MissPhrases.hasRatio(statistic)) {
            double ratio = MissPhrases.ratio(statistic);
            return new Cell("×" + Prose.decimals(ratio), StrictMath.log(ratio), !band.isOff());
        }
        if (band.median() == 0 && band.observed() > 0 && !MissPhrases.isCorrelation(statistic)) {
            return new Cell("×0", -StrictMath.log(2 * FACTORS.get(FACTORS.size() - 1)), !band.isOff());
        }
        // One unit of the statistic's scale, which is what counts as a large difference, looks like a factor of 2.
        double units = MissPhrases.isCorrelation(statistic) ? difference / CORRELATION_SCALE : statistic.miss();
        String text = (difference > 0 ? "+" : "−") + Prose.decimals(Math.abs(difference));
        return new Cell(text, Math.copySign(units * StrictMath.log(2), difference), !band.isOff());
    }

    private static String number(double value) {
        return Numbers.rounded(value, 3).replace('-', '−');
    }
}
