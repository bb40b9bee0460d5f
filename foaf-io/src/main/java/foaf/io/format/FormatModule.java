package foaf.io.format;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;

/** Binds the built-in formats into a set of {@link NetworkFormat}, from which {@link Formats} can be injected. */
public final class FormatModule implements Module {
    public FormatModule() {}

    /** Adds a format to the set. A plug-in's module calls this for each of its formats. */
    public static void bindFormat(Binder binder, NetworkFormat format) {
        Multibinder.newSetBinder(binder, NetworkFormat.class).addBinding().toInstance(format);
    }

    @Override
    public void configure(Binder binder) {
        Formats.builtIn().all().forEach(format -> bindFormat(binder, format));
    }
}
