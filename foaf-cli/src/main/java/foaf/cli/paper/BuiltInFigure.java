package foaf.cli.paper;

import foaf.core.Runner;
import foaf.io.chart.Figure;
import java.util.List;

/** A figure that ships with foaf. Every command binds these, so none loads its code before it is made. */
record BuiltInFigure(String name, int number) implements Figure {
    static final List<BuiltInFigure> ALL = List.of(
            new BuiltInFigure("figure1", 1),
            new BuiltInFigure("figure2", 2),
            new BuiltInFigure("figure3", 3),
            new BuiltInFigure("clustering", 4),
            new BuiltInFigure("stationary", 5),
            new BuiltInFigure("exponents", 6),
            new BuiltInFigure("normal", 7));

    private static final long RUNS_APART = 10_000;

    boolean inPaper() {
        return number <= 3;
    }

    @Override
    public Content make(long seed, Runner runner) {
        Samples samples = new Samples(seed, number * RUNS_APART, runner);
        return samples.recordedIn(
                switch (number) {
                    case 1 -> DegreeFigure.make(samples);
                    case 2 -> TriangleFigure.make(samples);
                    case 3 -> TargetFigure.make(samples);
                    case 4 -> ClusteringFigure.make(samples);
                    case 5 -> StationaryFigure.make();
                    case 6 -> ExponentFigure.make(samples);
                    default -> NormalFigure.make(samples);
                });
    }
}
