package foaf.study.figures;

import foaf.core.Runner;
import foaf.io.chart.Figure;
import java.util.List;
import java.util.Map;

/** A figure that ships with foaf. Every command binds these, so none loads its code before it is made. */
public record BuiltInFigure(String name, int number, Map<String, String> given) implements Figure {
    public static final List<BuiltInFigure> ALL = List.of(
            new BuiltInFigure("figure1", 1),
            new BuiltInFigure("figure2", 2),
            new BuiltInFigure("figure3", 3),
            new BuiltInFigure("clustering", 4),
            new BuiltInFigure("stationary", 5),
            new BuiltInFigure("exponents", 6),
            new BuiltInFigure("normal", 7),
            new BuiltInFigure("fixed-tail", 8),
            new BuiltInFigure("triangle-limit", 9));

    private static final long RUNS_PER_FIGURE = 10_000;

    private BuiltInFigure(String name, int number) {
        this(name, number, Map.of());
    }

    boolean inPaper() {
        return number <= 3;
    }

    @Override
    public Figure with(Map<String, String> values) {
        BuiltInFigure changed = new BuiltInFigure(name, number, Map.copyOf(values));
        changed.values(); // Refuses them before any work.
        return changed;
    }

    private FigureValues values() {
        return FigureValues.of(
                name,
                switch (number) {
                    case 1 -> DegreeFigure.PARAMETERS;
                    case 2 -> TriangleFigure.PARAMETERS;
                    case 3 -> TargetFigure.PARAMETERS;
                    case 4 -> ClusteringFigure.PARAMETERS;
                    case 5 -> StationaryFigure.PARAMETERS;
                    case 6 -> ExponentFigure.PARAMETERS;
                    case 7 -> NormalFigure.PARAMETERS;
                    case 8 -> FixedTailFigure.PARAMETERS;
                    default -> List.of();
                },
                given);
    }

    @Override
    public Content make(long seed, Runner runner) {
        FigureRuns networks = new FigureRuns(seed, number * RUNS_PER_FIGURE, runner);
        FigureValues values = values();
        return networks.recordedIn(
                switch (number) {
                    case 1 -> DegreeFigure.make(networks, values);
                    case 2 -> TriangleFigure.make(networks, values);
                    case 3 -> TargetFigure.make(networks, values);
                    case 4 -> ClusteringFigure.make(networks, values);
                    case 5 -> StationaryFigure.make(values);
                    case 6 -> ExponentFigure.make(networks, values);
                    case 7 -> NormalFigure.make(networks, values);
                    case 8 -> FixedTailFigure.make(networks, values);
                    default -> TriangleLimitFigure.make(networks);
                });
    }
}
