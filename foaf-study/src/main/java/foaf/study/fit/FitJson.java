package foaf.study.fit;

import foaf.core.Parameter;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.Ranking;
import foaf.stats.fit.Statistic;
import foaf.study.support.ParameterValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON of a fit. A model that could not be fitted comes last, with a reason and no p-value. */
public final class FitJson {
    private FitJson() {}

    public static Map<String, @Nullable Object> of(FitOutcome outcome) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("vertices", outcome.network().vertices());
        json.put("edges", outcome.network().edges());
        json.put("seed", outcome.seed());
        json.put("verdict", FitVerdict.of(outcome));
        json.put("grow", outcome.chosen().map(outcome::growCommand).orElse(null));
        json.put("fitted", outcome.statisticNames(true));
        json.put("held_out", outcome.statisticNames(false));
        json.put("ignored", outcome.choices().ignored());
        json.put(
                "models",
                Stream.concat(
                                outcome.models().stream().map(model -> model(outcome, model)),
                                outcome.ranking().unfitted().stream().map(FitJson::unfitted))
                        .toList());
        return json;
    }

    static List<String> caveats(FittedModel model) {
        return model.caveats().stream()
                .map(caveat -> caveat.name().toLowerCase(Locale.ROOT))
                .sorted()
                .toList();
    }

    /** What the ranges of a model's parameters are. */
    static String range(FittedModel model) {
        return ModelNotes.hasConfidenceSet(model) ? "confidence" : "sensitivity";
    }

    private static Map<String, @Nullable Object> model(FitOutcome outcome, FittedModel model) {
        Map<String, Object> statistics = new LinkedHashMap<>();
        model.statistics().forEach(statistic -> statistics.put(statistic.name(), statistic(statistic)));
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("model", FitPhrases.name(model));
        json.put("candidate", model.candidate());
        json.put("rank", outcome.ranking().rankOf(model));
        json.put("tied", !outcome.ranking().tiedWith(model).isEmpty());
        json.put("parameters", parameters(model));
        json.put("p_value", model.pValue());
        json.put("p_value_at_floor", FitPhrases.isAtFloor(model));
        json.put("rejected", model.isRejected());
        json.put("replicates", model.replicates());
        json.put("score", model.score());
        json.put("search_complete", model.isSearchComplete());
        json.put("typical_miss", model.typicalMiss());
        json.put("held_out_miss", model.heldOutMiss());
        json.put("caveats", caveats(model));
        json.put("sole_misses", List.copyOf(model.soleMisses()));
        json.put("failure", model.failure().orElse(null));
        json.put("notes", new ModelNotes(outcome, model).caveats());
        json.put("statistics", statistics);
        return json;
    }

    private static Map<String, @Nullable Object> unfitted(Ranking.Unfitted model) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("model", model.candidate());
        json.put("candidate", model.candidate());
        json.put("rank", null);
        json.put("parameters", Map.of());
        json.put("p_value", null);
        json.put("rejected", model.tooDense() ? true : null);
        json.put("reason", model.reason());
        json.put("typical_miss", null);
        json.put("held_out_miss", null);
        json.put("caveats", List.of());
        json.put("statistics", Map.of());
        return json;
    }

    private static Map<String, Object> parameters(FittedModel model) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        model.estimates().forEach((name, estimate) -> {
            Parameter parameter = FitPhrases.parameter(model, name);
            boolean ordered = parameter.choices().isEmpty();
            Map<String, @Nullable Object> json = new LinkedHashMap<>();
            json.put("estimate", ParameterValues.json(parameter, estimate.value()));
            json.put("low", ordered ? ParameterValues.json(parameter, estimate.low()) : null);
            json.put("high", ordered ? ParameterValues.json(parameter, estimate.high()) : null);
            json.put("at_boundary", estimate.atBoundary());
            json.put("resolved", ordered ? estimate.resolved() : null);
            json.put("range", ordered ? range(model) : null);
            json.put("pieces", ordered ? pieces(parameter, model.confidenceSet(name)) : null);
            parameters.put(name, json);
        });
        return parameters;
    }

    private static List<Map<String, Object>> pieces(Parameter parameter, List<FittedModel.Piece> pieces) {
        List<Map<String, Object>> all = new ArrayList<>();
        for (FittedModel.Piece piece : pieces) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("low", ParameterValues.json(parameter, piece.low()));
            json.put("high", ParameterValues.json(parameter, piece.high()));
            all.add(json);
        }
        return all;
    }

    private static Map<String, Object> statistic(Statistic statistic) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("observed", statistic.band().observed());
        json.put("median", statistic.band().median());
        json.put("low", statistic.band().low());
        json.put("high", statistic.band().high());
        json.put("ratio", MissPhrases.ratio(statistic));
        json.put("z", statistic.z());
        json.put("fitted", statistic.fitted());
        json.put("fixed", statistic.fixed());
        return json;
    }
}
