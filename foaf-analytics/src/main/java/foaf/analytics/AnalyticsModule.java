package foaf.analytics;

import com.google.inject.Binder;
import com.google.inject.Module;

/** Binds the theory. */
public final class AnalyticsModule implements Module {
    @Override
    public void configure(Binder binder) {}
}
