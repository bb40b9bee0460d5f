package foaf.stats;

import com.google.inject.Binder;
import com.google.inject.Module;

/** Binds the measures. */
public final class StatsModule implements Module {
    @Override
    public void configure(Binder binder) {}
}
