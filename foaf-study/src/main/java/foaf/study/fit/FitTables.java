package foaf.study.fit;

import foaf.io.Table;
import foaf.stats.fit.Band;
import foaf.stats.fit.DegreeBin;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.Ranking;
import foaf.stats.fit.Statistic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A fit as tidy tables: one observation a row, one type a column, and {@code candidate} to join them by. */
public final class FitTables {
    private FitTables() {}

    /** Each table by the name of its file, without the ending. */
    public static Map<String, Table> of(FitOutcome outcome) {
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("models", models(outcome));
        tables.put("parameters", parameters(outcome));
        tables.put("statistics", statistics(outcome));
        tables.put("degree-bins", degreeBins(outcome));
        return tables;
    }

    private static Table table(String columns) {
        return new Table(("candidate,model," + columns).split(",", -1));
    }

    private static Table models(FitOutcome outcome) {
        Table table = table("rank,tied,score,p_value,p_value_at_floor,replicates,rejected,typical_miss,held_out_miss,"
                + "caveats,picture,reason");
        Ranking ranking = outcome.ranking();
        for (FittedModel model : outcome.models()) {
            table.add(
                    model.candidate(),
                    FitPhrases.name(model),
                    ranking.rankOf(model),
                    !ranking.tiedWith(model).isEmpty(),
                    model.score(),
                    model.pValue(),
                    FitPhrases.isAtFloor(model),
                    model.replicates(),
                    model.isRejected(),
                    model.typicalMiss(),
                    model.heldOutMiss(),
                    String.join(" ", FitJson.caveats(model)),
                    FitPictures.name(outcome, model),
                    "");
        }
        for (Ranking.Unfitted model : ranking.unfitted()) {
            Object rejected = model.tooDense() ? true : "";
            table.add(
                    model.candidate(),
                    model.candidate(),
                    "",
                    "",
                    "",
                    "",
                    "",
                    "",
                    rejected,
                    "",
                    "",
                    "",
                    "",
                    model.reason());
        }
        return table;
    }

    /** A row for each piece of a range. A choice or {@code all} is no number, and shows in the model's name alone. */
    private static Table parameters(FitOutcome outcome) {
        Table table = table("parameter,estimate,range,piece,low,high,at_boundary,resolved");
        for (FittedModel model : outcome.models()) {
            model.estimates().forEach((name, estimate) -> {
                List<FittedModel.Piece> pieces =
                        ModelNotes.hasRange(model, name) ? model.confidenceSet(name) : List.of();
                for (int i = 0; i < pieces.size(); i++) {
                    table.add(
                            model.candidate(),
                            FitPhrases.name(model),
                            name,
                            estimate.value(),
                            FitJson.range(model),
                            i + 1,
                            pieces.get(i).low(),
                            pieces.get(i).high(),
                            estimate.atBoundary(),
                            estimate.resolved());
                }
            });
        }
        return table;
    }

    private static Table statistics(FitOutcome outcome) {
        Table table = table("statistic,fitted,observed,median,low,high,within_band,ratio,z");
        for (FittedModel model : outcome.models()) {
            for (Statistic statistic : model.statistics()) {
                Band band = statistic.band();
                table.add(
                        model.candidate(),
                        FitPhrases.name(model),
                        statistic.name(),
                        statistic.fitted(),
                        band.observed(),
                        band.median(),
                        band.low(),
                        band.high(),
                        Double.isNaN(band.median()) ? "" : !band.isOff(),
                        MissPhrases.ratio(statistic),
                        statistic.z());
            }
        }
        return table;
    }

    private static Table degreeBins(FitOutcome outcome) {
        Table table = table("curve,k_low,k_high,observed,median,low,high");
        List<Map.Entry<String, Function<DegreeBin, Band>>> curves =
                List.of(Map.entry("tail", DegreeBin::tail), Map.entry("clustering", DegreeBin::clustering));
        for (FittedModel model : outcome.models()) {
            for (Map.Entry<String, Function<DegreeBin, Band>> curve : curves) {
                for (DegreeBin bin : model.degrees()) {
                    Band band = curve.getValue().apply(bin);
                    table.add(
                            model.candidate(),
                            FitPhrases.name(model),
                            curve.getKey(),
                            bin.low(),
                            bin.high(),
                            band.observed(),
                            band.median(),
                            band.low(),
                            band.high());
                }
            }
        }
        return table;
    }
}
