package foaf.cli.paper;

import com.google.inject.Inject;
import foaf.cli.claims.Claim;
import foaf.cli.claims.Claims;
import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.Table;
import foaf.io.chart.Figure;
import foaf.io.chart.Figures;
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
 * Writes figures as PNG, SVG, PDF and CSV, with {@code report.html} and {@code manifest.json}. Immutable. Every file
 * depends on the seed alone.
 *
 * <pre>{@code
 * Reproduction.builtIn().only(List.of("figure2")).seed(7).write(Path.of("out/paper"), Runner.local());
 * }</pre>
 */
public final class Reproduction {
    private final Figures catalogue;
    private final List<Figure> figures;
    private final boolean withClaims;
    private final long seed;

    /**
     * What was written.
     *
     * @param files every file, the report and the manifest last
     * @param claims the tested claims of the paper; none if figures were chosen by name
     */
    public record Result(List<Path> files, List<Claim> claims) {
        public Result {
            files = List.copyOf(files);
            claims = List.copyOf(claims);
        }
    }

    /** All these figures and the claims of the paper, with seed 1. */
    @Inject
    public Reproduction(Figures catalogue) {
        this(catalogue, catalogue.all(), true, 1);
    }

    private Reproduction(Figures catalogue, List<Figure> figures, boolean withClaims, long seed) {
        this.catalogue = catalogue;
        this.figures = figures;
        this.withClaims = withClaims;
        this.seed = seed;
    }

    /** The figures that ship with foaf and the claims of the paper, with seed 1. */
    public static Reproduction builtIn() {
        return new Reproduction(new Figures(new LinkedHashSet<>(BuiltInFigure.ALL)));
    }

    /** Just the figures of these names, as in {@link Figures#named}, and no claims. */
    public Reproduction only(List<String> names) {
        List<Figure> named = names.stream().map(catalogue::named).toList();
        return new Reproduction(
                catalogue, catalogue.all().stream().filter(named::contains).toList(), false, seed);
    }

    /** The same with another seed. */
    public Reproduction seed(long seed) {
        return new Reproduction(catalogue, figures, withClaims, seed);
    }

    /** The figures that will be written. */
    public List<Figure> figures() {
        return figures;
    }

    /**
     * Writes into a folder, which is made if need be. Only files that an earlier call wrote are replaced.
     *
     * @param runner a {@linkplain Runner#local() local} runner
     * @throws BadInputException if the folder cannot be written, or holds the manifest of something else
     */
    public Result write(Path folder, Runner runner) throws IOException {
        return write(folder, runner, () -> {});
    }

    /** As {@link #write(Path, Runner)}, with a call from any thread as each figure is done. */
    public Result write(Path folder, Runner runner, Runnable figureDone) throws IOException {
        Folder out = new Folder(folder, figures);
        // Whole figures run side by side, so that one is drawn while another is computed.
        Runner inner = withClaims || figures.size() > 1 ? Runner.local(1) : runner;
        List<Claim> claims = new ArrayList<>();
        Map<Figure, Figure.Content> made = new LinkedHashMap<>();
        List<Supplier<Runnable>> tasks = new ArrayList<>();
        if (withClaims) {
            tasks.add(() -> {
                List<Claim> tested = Claims.test(seed, inner);
                return () -> claims.addAll(tested);
            });
        }
        for (Figure figure : figures) {
            tasks.add(() -> {
                Figure.Content content = make(figure, inner);
                out.write(figure, content);
                figureDone.run();
                return () -> made.put(figure, content);
            });
        }
        try {
            // A task hands back the filing of its result, which the runner does in order on this thread.
            runner.run(tasks.size(), 0, task -> tasks.get((int) task).get(), Runnable::run);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e.getCause());
        }
        Table verdicts = new Table("claim", "statement", "verdict", "evidence");
        claims.forEach(claim ->
                verdicts.add(claim.id(), claim.statement(), claim.verdict().toString(), claim.evidence()));
        return new Result(out.finish(seed, made, verdicts), claims);
    }

    private Figure.Content make(Figure figure, Runner runner) {
        try {
            return Objects.requireNonNull(figure.make(seed, runner), "it returned null");
        } catch (RuntimeException e) {
            if (figure instanceof BuiltInFigure) {
                throw e;
            }
            throw new BadInputException("the figure " + figure.name() + " could not be made: " + e, e);
        }
    }
}
