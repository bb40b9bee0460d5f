package example;

import com.google.inject.AbstractModule;
import foaf.analytics.AnalyticsModule;
import foaf.core.rules.CoreModule;
import foaf.io.chart.ChartModule;
import foaf.io.format.FormatModule;
import foaf.stats.StatsModule;

/** What this plug-in adds. foaf finds this class through META-INF/services/com.google.inject.Module. */
public final class PopularFriendModule extends AbstractModule {
    @Override
    protected void configure() {
        CoreModule.bindRule(binder(), PopularFriend.class);
        AnalyticsModule.bindTheory(binder(), PopularFriend.class, (rule, start) -> new PopularFriendFormulas(start));
        StatsModule.bindMeasure(binder(), new FounderDegree());
        FormatModule.bindFormat(binder(), new DimacsFormat());
        ChartModule.bindFigure(binder(), new HubFigure());
    }
}
