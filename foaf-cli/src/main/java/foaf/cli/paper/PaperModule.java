package foaf.cli.paper;

import com.google.inject.Binder;
import com.google.inject.Module;
import foaf.io.chart.ChartModule;
import foaf.study.Paper;

/** Binds the built-in figures, after which {@link Reproduction} can be injected. */
public final class PaperModule implements Module {
    public PaperModule() {}

    @Override
    public void configure(Binder binder) {
        Paper.builtIn().figures().forEach(figure -> ChartModule.bindFigure(binder, figure));
    }
}
