package foaf.stats.history;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;

/** Binds the built-in mechanisms into a set of classes, from which {@link Mechanisms} can be injected. */
public final class HistoryModule implements Module {
    public HistoryModule() {}

    /** Adds a mechanism to the set. In {@link Mechanisms}, one with the name of a built-in mechanism replaces it. */
    public static void bindMechanism(Binder binder, Class<? extends Mechanism> mechanism) {
        Multibinder.newSetBinder(binder, new TypeLiteral<Class<? extends Mechanism>>() {})
                .addBinding()
                .toInstance(mechanism);
    }

    /** Adds a term to the set from which {@link Terms} is injected. One with the name of a built-in term replaces it. */
    public static void bindTerm(Binder binder, Class<? extends Term> term) {
        terms(binder).addBinding().toInstance(term);
    }

    private static Multibinder<Class<? extends Term>> terms(Binder binder) {
        return Multibinder.newSetBinder(binder, new TypeLiteral<Class<? extends Term>>() {});
    }

    @Override
    public void configure(Binder binder) {
        terms(binder);
        BuiltInMechanisms.ALL.forEach(mechanism -> bindMechanism(binder, mechanism));
    }
}
