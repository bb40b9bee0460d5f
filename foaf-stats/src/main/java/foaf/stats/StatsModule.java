package foaf.stats;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;

/** Binds the built-in measures into a set of {@link Measure}, from which {@link Measures} can be injected. */
public final class StatsModule implements Module {
    public StatsModule() {}

    /** Adds a measure to the set. A plug-in's module calls this for each of its measures. */
    public static void bindMeasure(Binder binder, Measure measure) {
        Multibinder.newSetBinder(binder, Measure.class).addBinding().toInstance(measure);
    }

    @Override
    public void configure(Binder binder) {
        Measures.builtIn().all().forEach(measure -> bindMeasure(binder, measure));
    }
}
