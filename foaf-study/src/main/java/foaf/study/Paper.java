package foaf.study;

import com.google.inject.Inject;
import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.chart.Figure;
import foaf.io.chart.Figures;
import foaf.io.chart.PictureStyle;
import foaf.study.claims.ClaimGroups;
import foaf.study.figures.BuiltInFigure;
import foaf.study.figures.FigureFolder;
import foaf.study.figures.FigureOrigin;
import foaf.study.support.ProgressCounter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The figures and the claims of Lo, Levens and Sumpter, <i>Properties of the 'friend of a friend' model for network
 * generation</i>. Immutable. Every result depends on the seed and the style alone.
 */
public final class Paper {
    private final Figures catalogue;
    private final List<Figure> figures;
    private final boolean withClaims;
    private final long seed;
    private final PictureStyle style;

    /** Every file that was written, the report and the manifest last, and any claims that were tested. */
    public record Written(List<Path> files, List<TestedClaim> claims) {
        public Written {
            files = List.copyOf(files);
            claims = List.copyOf(claims);
        }
    }

    /** All these figures and the claims of the paper, with seed 1. */
    @Inject
    public Paper(Figures catalogue) {
        this(catalogue, catalogue.all(), true, 1, PictureStyle.DEFAULT);
    }

    private Paper(Figures catalogue, List<Figure> figures, boolean withClaims, long seed, PictureStyle style) {
        this.catalogue = catalogue;
        this.figures = figures;
        this.withClaims = withClaims;
        this.seed = seed;
        this.style = style;
    }

    /** The figures that ship with foaf and the claims of the paper, with seed 1. */
    public static Paper builtIn() {
        return new Paper(new Figures(new LinkedHashSet<>(BuiltInFigure.ALL)));
    }

    /** Just the figures of these names, and no claims. */
    public Paper only(List<String> names) {
        List<Figure> named = names.stream().map(catalogue::named).toList();
        return new Paper(
                catalogue, catalogue.all().stream().filter(named::contains).toList(), false, seed, style);
    }

    /** The same figures at other sizes or parameters, and no claims. Choose the figures first. */
    public Paper with(Map<String, String> values) {
        return values.isEmpty()
                ? this
                : new Paper(
                        catalogue,
                        figures.stream().map(figure -> figure.with(values)).toList(),
                        false,
                        seed,
                        style);
    }

    public Paper seed(long seed) {
        return new Paper(catalogue, figures, withClaims, seed, style);
    }

    public Paper styled(PictureStyle style) {
        return new Paper(catalogue, figures, withClaims, seed, style);
    }

    public List<Figure> figures() {
        return figures;
    }

    /** Those of them that ship with foaf but are not in the paper. */
    public List<Figure> figuresBeyondThePaper() {
        return figures.stream()
                .filter(figure -> FigureOrigin.of(figure) == FigureOrigin.BEYOND)
                .toList();
    }

    /**
     * Tests the statements of the paper against exact recursions and against simulated networks, in a fixed order.
     *
     * <p>A simulated mean fails at 6 standard errors from its exact value, and a simulated distribution at the distance
     * that the Dvoretzky-Kiefer-Wolfowitz inequality gives a probability of 2e-9. There are fewer than 50 such
     * comparisons, so the nominal probability that a seed makes any true claim fail is below 1e-7.
     */
    public List<TestedClaim> testClaims(Runner runner) {
        return ClaimGroups.testAll(seed, runner);
    }

    /**
     * Writes each figure as PNG, SVG, PDF and CSV, with {@code report.html} and {@code manifest.json}. The folder is
     * made if need be, and only files that an earlier call wrote are replaced.
     *
     * @param runner a {@linkplain Runner#local() local} runner
     * @throws BadInputException if the folder cannot be written, a file of another origin is in the way, or a plug-in's
     *     figure fails
     */
    public Written write(Path folder, Runner runner, Monitor monitor) throws IOException {
        FigureFolder out = new FigureFolder(folder, figures);
        ProgressCounter progress = new ProgressCounter(monitor, "figures", figures.size());
        // Whole figures run side by side, so that one is drawn while another is computed.
        Runner inner = withClaims || figures.size() > 1 ? Runner.local(1) : runner;
        List<TestedClaim> claims = new ArrayList<>();
        Map<Figure, Figure.Content> made = new LinkedHashMap<>();
        List<Supplier<Runnable>> tasks = new ArrayList<>();
        if (withClaims) {
            tasks.add(() -> {
                List<TestedClaim> tested = testClaims(inner);
                return () -> claims.addAll(tested);
            });
        }
        for (Figure figure : figures) {
            tasks.add(() -> {
                Figure.Content content = make(figure, inner);
                out.write(figure, content);
                progress.advance();
                return () -> made.put(figure, content);
            });
        }
        try {
            // Each task returns an action that records its result; the runner calls those in order, on this thread.
            runner.run(tasks.size(), 0, task -> tasks.get((int) task).get(), Runnable::run);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e.getCause());
        }
        return new Written(out.finish(seed, made, claims), claims);
    }

    /** Computes one of the {@link #figures}, and writes nothing. */
    public Figure.Content make(Figure figure, Runner runner) {
        try {
            Figure.Content made = Objects.requireNonNull(figure.make(seed, runner), "it returned null");
            return new Figure.Content(made.picture().styled(style), made.caption(), made.tables(), made.parameters());
        } catch (RuntimeException e) {
            if (figure instanceof BuiltInFigure) {
                throw e;
            }
            throw new BadInputException("the figure " + figure.name() + " could not be made: " + e, e);
        }
    }
}
