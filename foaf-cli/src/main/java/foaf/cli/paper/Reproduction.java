package foaf.cli.paper;

import com.google.inject.Inject;
import foaf.cli.claims.Claim;
import foaf.cli.support.ClaimConverter;
import foaf.core.Runner;
import foaf.io.chart.Figure;
import foaf.io.chart.Figures;
import foaf.study.Monitor;
import foaf.study.Paper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the figures of the paper. This is a facade for {@link Paper}, which needs no command-line module. */
public final class Reproduction {
    private final Paper paper;

    /** As {@link Paper.Written}. */
    public record Result(List<Path> files, List<Claim> claims) {
        public Result {
            files = List.copyOf(files);
            claims = List.copyOf(claims);
        }
    }

    /** All these figures and the claims of the paper, with seed 1. */
    @Inject
    public Reproduction(Figures catalogue) {
        this(new Paper(catalogue));
    }

    private Reproduction(Paper paper) {
        this.paper = paper;
    }

    /** The figures that ship with foaf and the claims of the paper, with seed 1. */
    public static Reproduction builtIn() {
        return new Reproduction(Paper.builtIn());
    }

    public Reproduction only(List<String> names) {
        return new Reproduction(paper.only(names));
    }

    public Reproduction seed(long seed) {
        return new Reproduction(paper.seed(seed));
    }

    public List<Figure> figures() {
        return paper.figures();
    }

    /** As {@link Paper#write}, with no monitor. */
    public Result write(Path folder, Runner runner) throws IOException {
        return write(folder, runner, () -> {});
    }

    /** As {@link #write(Path, Runner)}, with a call from any thread as each figure is done. */
    public Result write(Path folder, Runner runner, Runnable figureDone) throws IOException {
        Paper.Written written = paper.write(folder, runner, new Monitor() {
            @Override
            public void progress(String unit, long done, long total) {
                if (done > 0) {
                    figureDone.run();
                }
            }
        });
        return new Result(
                written.files(),
                written.claims().stream().map(ClaimConverter::convert).toList());
    }
}
