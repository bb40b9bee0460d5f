package foaf.analytics;

import com.google.inject.Inject;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The bound theories, by the class of their rule. */
final class TheoryCatalogue implements Theory.Factory {
    private final Map<Class<?>, TheoryBinding<?>> byRule = new HashMap<>();

    @Inject
    TheoryCatalogue(Set<TheoryBinding<?>> bindings) {
        for (TheoryBinding<?> binding : bindings) {
            if (!binding.isBuiltIn() && byRule.put(binding.ruleClass(), binding) != null) {
                throw new BadInputException("two theories are bound for the rule "
                        + binding.ruleClass().getName() + "; keep only one");
            }
        }
        // A plug-in's formulas win, so that it keeps working when a release adds built-in ones for the same rule.
        for (TheoryBinding<?> binding : bindings) {
            byRule.putIfAbsent(binding.ruleClass(), binding);
        }
    }

    static TheoryCatalogue builtIn() {
        Set<TheoryBinding<?>> bindings = new HashSet<>();
        for (BuiltInTheory theory : BuiltInTheory.values()) {
            bindings.add(new TheoryBinding<>(theory.ruleClass(), theory));
        }
        return new TheoryCatalogue(bindings);
    }

    @Override
    public Theory of(AttachmentRule rule) {
        return Theory.of(rule, this);
    }

    RuleTheory find(AttachmentRule rule, StartingGraph start) {
        TheoryBinding<?> binding = byRule.get(rule.getClass());
        return binding == null ? RuleTheory.NONE : binding.theoryOf(rule, start);
    }
}
