package foaf.study.fit;

import foaf.core.Parameter;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.Ranking;
import foaf.stats.fit.Statistic;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON of a fit. A model that could not be fitted comes last, with a reason and no p-value. */
public final class FitJson {
    private FitJson() {}

    public static Map<String, @Nullable Object> of(FitVerdict verdict) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("vertices", verdict.network().vertices());
        json.put("edges", verdict.network().edges());
        json.put("seed", verdict.seed());
        json.put("verdict", verdict.summary());
        json.put("grow", verdict.chosen().map(verdict::growCommand).orElse(null));
        json.put(
                "models",
                Stream.concat(
                                verdict.ranking().models().stream().map(FitJson::model),
                                verdict.ranking().unfitted().stream().map(FitJson::unfitted))
                        .toList());
        return json;
    }

    private static Map<String, @Nullable Object> model(FittedModel model) {
        Map<String, Object> statistics = new LinkedHashMap<>();
        model.statistics().forEach(statistic -> statistics.put(statistic.name(), statistic(statistic)));
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("model", FitVerdict.name(model));
        json.put("candidate", model.candidate());
        json.put("parameters", parameters(model));
        json.put("p_value", model.pValue());
        json.put("rejected", model.isRejected());
        json.put("replicates", model.replicates());
        json.put("score", model.score());
        json.put("search_complete", model.isSearchComplete());
        json.put("statistics", statistics);
        return json;
    }

    private static Map<String, @Nullable Object> unfitted(Ranking.Unfitted model) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("model", model.candidate());
        json.put("candidate", model.candidate());
        json.put("parameters", Map.of());
        json.put("p_value", null);
        json.put("rejected", model.tooDense() ? true : null);
        json.put("reason", model.reason());
        json.put("statistics", Map.of());
        return json;
    }

    private static Map<String, Object> parameters(FittedModel model) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        model.estimates().forEach((name, estimate) -> {
            Parameter parameter = FitPhrases.parameter(model, name);
            boolean ordered = parameter.choices().isEmpty();
            Map<String, @Nullable Object> json = new LinkedHashMap<>();
            json.put("estimate", value(parameter, estimate.value()));
            json.put("low", ordered ? value(parameter, estimate.low()) : null);
            json.put("high", ordered ? value(parameter, estimate.high()) : null);
            json.put("at_boundary", estimate.atBoundary());
            json.put("resolved", ordered ? estimate.resolved() : null);
            parameters.put(name, json);
        });
        return parameters;
    }

    private static Object value(Parameter parameter, double value) {
        if (parameter.kind() == Parameter.Kind.FLAG) {
            return value != 0;
        }
        return FitPhrases.isAll(parameter, value) || !parameter.choices().isEmpty() ? parameter.format(value) : value;
    }

    private static Map<String, Object> statistic(Statistic statistic) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("observed", statistic.band().observed());
        json.put("median", statistic.band().median());
        json.put("low", statistic.band().low());
        json.put("high", statistic.band().high());
        json.put("z", statistic.z());
        json.put("fitted", statistic.fitted());
        json.put("fixed", statistic.fixed());
        return json;
    }
}
