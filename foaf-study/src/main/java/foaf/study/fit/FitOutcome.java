package foaf.study.fit;

import foaf.core.Network;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.GoodnessOfFit;
import foaf.stats.fit.Ranking;
import foaf.stats.fit.Statistic;
import foaf.study.report.Advice.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a fit was given and what it found. */
public record FitOutcome(
        String source,
        Network network,
        long seed,
        FitChoices choices,
        Ranking ranking,
        GoodnessOfFit sameDegrees,
        Spelling spelling) {
    /** Those that could be fitted, best first. */
    List<RankedModel> models() {
        return IntStream.range(0, ranking.models().size())
                .mapToObj(place -> new RankedModel(ranking, place))
                .toList();
    }

    List<RankedModel> models(Predicate<RankedModel> test) {
        return models().stream().filter(test).toList();
    }

    /** The best model that is not rejected, or else the first. */
    Optional<RankedModel> chosen() {
        return models(model -> !model.fit().isRejected()).stream()
                .findFirst()
                .or(() -> models().stream().findFirst());
    }

    /** The names of the fitted or of the held-out statistics, which all models share. Empty with no model. */
    List<String> statistics(boolean fitted) {
        return ranking.models().stream()
                .limit(1)
                .map(FittedModel::statistics)
                .flatMap(List::stream)
                .filter(statistic -> statistic.fitted() == fitted)
                .map(Statistic::name)
                .toList();
    }

    /** The models that were not fitted: either those that make far too many edges, or those that could not be run. */
    List<String> unfitted(boolean tooDense) {
        return ranking.unfitted().stream()
                .filter(model -> model.tooDense() == tooDense)
                .map(Ranking.Unfitted::candidate)
                .toList();
    }
}
