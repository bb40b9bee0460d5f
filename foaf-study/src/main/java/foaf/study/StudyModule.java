package foaf.study;

import com.google.inject.Binder;
import com.google.inject.Module;
import foaf.analytics.AnalyticsModule;
import foaf.core.rules.CoreModule;
import foaf.io.chart.ChartModule;
import foaf.io.format.FormatModule;
import foaf.stats.StatsModule;
import foaf.stats.history.HistoryModule;

/**
 * Binds every built-in rule, theory, measure, mechanism, format and figure. Give it to Guice beside the modules of plug-ins.
 */
public final class StudyModule implements Module {
    public StudyModule() {}

    @Override
    public void configure(Binder binder) {
        binder.install(new CoreModule());
        binder.install(new AnalyticsModule());
        binder.install(new StatsModule());
        binder.install(new HistoryModule());
        binder.install(new FormatModule());
        binder.install(new ChartModule());
        Paper.builtIn().figures().forEach(figure -> ChartModule.bindFigure(binder, figure));
    }
}
