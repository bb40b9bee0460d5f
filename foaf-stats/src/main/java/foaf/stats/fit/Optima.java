package foaf.stats.fit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Refines the optima of a search, and points on their profiles, with many runs and their own covariance. */
final class Optima {
    private static final double LEAST_GAIN = 2;

    private final Simulator simulator;
    private final int runs;
    private final Map<GaussNewtonSearch, Optional<LocalModel>> refined = new HashMap<>();
    private final Map<ParameterPoint, LocalModel> visited = new LinkedHashMap<>();

    Optima(Simulator simulator, int runs) {
        this.simulator = simulator;
        this.runs = runs;
    }

    /** Nothing if most runs there fail or are stopped. */
    Optional<LocalModel> of(GaussNewtonSearch search) {
        return refined.computeIfAbsent(
                search,
                key -> LocalModel.at(simulator, key.point(), key.differenceSteps(), runs)
                        .map(model -> refine(model, LocalModel.NONE_HELD)));
    }

    /** The same, if it has been simulated already. */
    Optional<LocalModel> ifKnown(GaussNewtonSearch search) {
        return refined.getOrDefault(search, Optional.empty());
    }

    /** The best point near another one, with one parameter moved to a position and held there. */
    Optional<LocalModel> onProfile(LocalModel from, int real, double position) {
        return from.at(from.compensated(real, position))
                .or(() -> from.at(from.point().withPosition(real, position)))
                .map(model -> refine(model, real));
    }

    private LocalModel refine(LocalModel model, int held) {
        LocalModel best = model.descend(Observation::fitted, held, LEAST_GAIN);
        visited.putIfAbsent(best.point(), best);
        return best;
    }

    /** Every point that has been refined. */
    List<LocalModel> visited() {
        return List.copyOf(visited.values());
    }
}
