package foaf.core.rules;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import foaf.core.AttachmentRule;
import foaf.core.RuleType;

/** Binds the built-in rules into a set of {@link RuleType}, from which {@link Rules} can be injected. */
public final class CoreModule implements Module {
    public CoreModule() {}

    /** Adds a rule to the set. One with the name of a built-in rule replaces it. */
    public static void bindRule(Binder binder, Class<? extends AttachmentRule> rule) {
        Multibinder.newSetBinder(binder, RuleType.class).addBinding().toInstance(RuleType.of(rule));
    }

    @Override
    public void configure(Binder binder) {
        Rules.builtIn().all().forEach(type -> bindRule(binder, type.ruleClass()));
    }
}
