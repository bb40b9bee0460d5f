package foaf.analytics;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import foaf.analytics.TheoryCatalogue.TheoryBinding;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import java.lang.reflect.Modifier;
import java.util.function.BiFunction;

/** Binds a {@link Theory.Factory} that knows the built-in theories and those of plug-ins. */
public final class AnalyticsModule implements Module {
    public AnalyticsModule() {}

    /**
     * Adds formulas for the rules of exactly this class. A plug-in's module calls this for each rule that it has
     * formulas for. They replace built-in ones, if there are any. If two calls name one class, {@link Theory.Factory}
     * cannot be provided, and the cause is a {@link BadInputException}.
     *
     * @param formulas makes the formulas for given parameters and a starting graph; it is called often, so leave the
     *     work to their methods
     * @throws BadInputException if the class is abstract or an interface, so that no rule has it
     */
    public static <R extends AttachmentRule> void bindTheory(
            Binder binder, Class<R> rule, BiFunction<? super R, StartingGraph, ? extends Formulas> formulas) {
        if (Modifier.isAbstract(rule.getModifiers())) {
            throw new BadInputException(
                    "formulas must be bound to the rule's own class, and " + rule.getName() + " is abstract");
        }
        Multibinder.newSetBinder(binder, TheoryBinding.class)
                .addBinding()
                .toInstance(new TheoryBinding(rule, formulas));
    }

    @Override
    public void configure(Binder binder) {
        binder.bind(Theory.Factory.class).to(TheoryCatalogue.class);
        // The set must exist even if no plug-in adds to it.
        Multibinder.newSetBinder(binder, TheoryBinding.class);
    }
}
