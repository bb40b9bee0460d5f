package foaf.analytics;

import foaf.core.AttachmentRule;
import java.util.function.BiFunction;

/** An element of the multibinding: a class of rule, and the function that makes its formulas. */
final class TheoryBinding<R extends AttachmentRule> {
    private final Class<R> ruleClass;
    private final BiFunction<? super R, StartingGraph, ? extends Formulas> maker;

    TheoryBinding(Class<R> ruleClass, BiFunction<? super R, StartingGraph, ? extends Formulas> maker) {
        this.ruleClass = ruleClass;
        this.maker = maker;
    }

    Class<R> ruleClass() {
        return ruleClass;
    }

    boolean isBuiltIn() {
        return maker instanceof BuiltInTheory;
    }

    RuleTheory theoryOf(AttachmentRule rule, StartingGraph start) {
        return maker instanceof BuiltInTheory builtIn
                ? builtIn.apply(rule, start)
                : CheckedFormulas.of(rule, () -> maker.apply(ruleClass.cast(rule), start));
    }
}
