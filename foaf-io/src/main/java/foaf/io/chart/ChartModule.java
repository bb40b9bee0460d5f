package foaf.io.chart;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;

/** Declares the set of {@link Figure}, from which {@link Figures} can be injected. */
public final class ChartModule implements Module {
    public ChartModule() {}

    /** Adds a figure to the set. A plug-in's module calls this for each of its figures. */
    public static void bindFigure(Binder binder, Figure figure) {
        Multibinder.newSetBinder(binder, Figure.class).addBinding().toInstance(figure);
    }

    @Override
    public void configure(Binder binder) {
        Multibinder.newSetBinder(binder, Figure.class);
    }
}
