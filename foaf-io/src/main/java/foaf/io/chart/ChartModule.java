package foaf.io.chart;

import com.google.inject.Binder;
import com.google.inject.Module;

/** Declares the set of figures. */
public final class ChartModule implements Module {
    @Override
    public void configure(Binder binder) {}
}
