package foaf.analytics;

import com.google.inject.Binder;
import com.google.inject.Module;

/** Binds {@link Theory.Factory}, for classes that take their needs through a constructor. */
public final class AnalyticsModule implements Module {
    public AnalyticsModule() {}

    @Override
    public void configure(Binder binder) {
        binder.bind(Theory.Factory.class).toInstance(Theory::of);
    }
}
