package foaf.study.figures;

import foaf.core.Runner;
import foaf.io.chart.Figure;
import java.util.List;

/** A figure that ships with foaf. Every command binds these, so none loads its code before it is made. */
public record BuiltInFigure(String name, int number) implements Figure {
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

    boolean inPaper() {
        return number <= 3;
    }

    @Override
    public Content make(long seed, Runner runner) {
        FigureRuns networks = new FigureRuns(seed, number * RUNS_PER_FIGURE, runner);
        return networks.recordedIn(
                switch (number) {
                    case 1 -> DegreeFigure.make(networks);
                    case 2 -> TriangleFigure.make(networks);
                    case 3 -> TargetFigure.make(networks);
                    case 4 -> ClusteringFigure.make(networks);
                    case 5 -> StationaryFigure.make();
                    case 6 -> ExponentFigure.make(networks);
                    case 7 -> NormalFigure.make(networks);
                    case 8 -> FixedTailFigure.make(networks);
                    default -> TriangleLimitFigure.make(networks);
                });
    }
}
