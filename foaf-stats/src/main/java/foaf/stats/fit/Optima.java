package foaf.stats.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Refines the optima of a search and points on their profiles, each with many runs and weights of its own. */
final class Optima {
    private static final double MIN_REDUCTION = 2;

    private final Simulator simulator;
    private final int runs;
    private final Map<GaussNewtonSearch, Optional<LocalModel>> refined = new HashMap<>();
    private final Map<ParameterPoint, LocalModel> visited = new LinkedHashMap<>();

    Optima(Simulator simulator, int runs) {
        this.simulator = simulator;
        this.runs = runs;
    }

    /** The refined optimum of a search. Empty if most runs there fail or exceed the limit on edges. */
    Optional<LocalModel> of(GaussNewtonSearch search) {
        return refined.computeIfAbsent(
                search,
                key -> LocalModel.at(simulator, key.point(), key.differenceSteps(), runs)
                        .map(this::refineOptimum));
    }

    Optional<LocalModel> ifKnown(GaussNewtonSearch search) {
        return refined.getOrDefault(search, Optional.empty());
    }

    /** The next point of a profile: one parameter is held at a new position, and the others are estimated again. */
    Optional<LocalModel> onProfile(LocalModel from, int real, double position) {
        ParameterPoint plain = from.point().withPosition(real, position);
        double shift = Math.abs(position - from.point().position(real));
        // A constraint between parameters may make the rule refuse both points, so also try moving each other
        // parameter.
        List<ParameterPoint> points = new ArrayList<>(List.of(from.predictedOnProfile(real, position), plain));
        for (double multiple : new double[] {0.25, -0.25, 1, -1, 4, -4}) {
            IntStream.range(0, plain.positions().size())
                    .filter(other -> other != real)
                    .forEach(other -> points.add(plain.withPosition(other, plain.position(other) + multiple * shift)));
        }
        return points.stream()
                .filter(simulator::allows)
                .distinct()
                .limit(2)
                .flatMap(point -> from.at(point).stream())
                .findFirst()
                .map(model -> refine(model, real));
    }

    private LocalModel refineOptimum(LocalModel start) {
        LocalModel best = refine(start, LocalModel.NONE_HELD);
        return best.withShorterSteps().map(this::refineOptimum).orElse(best);
    }

    private LocalModel refine(LocalModel model, int held) {
        LocalModel best = model.refine(model.sample().observed().fitted(), held, MIN_REDUCTION);
        visited.put(best.point(), best);
        return best;
    }

    /** Every point that has been refined. */
    List<LocalModel> visited() {
        return List.copyOf(visited.values());
    }
}
