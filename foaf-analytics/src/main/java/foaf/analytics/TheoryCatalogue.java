package foaf.analytics;

import com.google.inject.Inject;
import foaf.core.AttachmentRule;
import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.Duplication;
import foaf.core.rules.DuplicationMutation;
import foaf.core.rules.Fitness;
import foaf.core.rules.Friend;
import foaf.core.rules.HolmeKim;
import foaf.core.rules.Homophily;
import foaf.core.rules.Hub;
import foaf.core.rules.JacksonRogers;
import foaf.core.rules.Preferential;
import foaf.core.rules.RandomWalk;
import foaf.core.rules.Redirection;
import foaf.core.rules.TriadicClosure;
import foaf.core.support.Require;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** The formulas that plug-ins bind, by the class of their rule, and the built-in theories for all other rules. */
final class TheoryCatalogue implements Theory.Factory {
    /** An element of the multibinding. It is no record, since Guice would merge equal ones and hide a double binding. */
    static final class TheoryBinding {
        private final Class<?> ruleClass;
        private final BiFunction<AttachmentRule, StartingGraph, Formulas> maker;

        <R extends AttachmentRule> TheoryBinding(
                Class<R> ruleClass, BiFunction<? super R, StartingGraph, ? extends Formulas> maker) {
            this.ruleClass = ruleClass;
            this.maker = (rule, start) -> maker.apply(ruleClass.cast(rule), start);
        }
    }

    private final Map<Class<?>, TheoryBinding> byRule = new HashMap<>();

    @Inject
    TheoryCatalogue(Set<TheoryBinding> bindings) {
        for (TheoryBinding binding : bindings) {
            Require.that(
                    byRule.put(binding.ruleClass, binding) == null,
                    "two theories are bound for the rule " + binding.ruleClass.getName() + "; keep only one");
        }
    }

    @Override
    public Theory of(AttachmentRule rule) {
        return Theory.of(rule, this);
    }

    /** A plug-in's formulas win, so that it keeps working when a release adds built-in ones for the same rule. */
    RuleTheory find(AttachmentRule rule, StartingGraph start) {
        TheoryBinding binding = byRule.get(rule.getClass());
        return binding == null
                ? builtIn(rule, start)
                : CheckedFormulas.of(rule, () -> binding.maker.apply(rule, start));
    }

    static RuleTheory builtIn(AttachmentRule any, StartingGraph start) {
        if (any instanceof Friend rule) {
            return FixedFriendsTheory.of(rule, start);
        } else if (any instanceof Hub rule) {
            return HubTheory.of(rule, start);
        } else if (any instanceof BarabasiAlbert rule) {
            return FixedLinksTheory.byDegree(rule, start, rule.m(), true);
        } else if (any instanceof HolmeKim rule) {
            return FixedLinksTheory.byDegree(rule, start, rule.m(), rule.m() == 1 || rule.q() == 0);
        } else if (any instanceof JacksonRogers rule) {
            return JacksonRogersTheory.of(rule, start);
        } else if (any instanceof Duplication rule) {
            return DuplicationTheory.of(rule, start);
        } else if (any instanceof Redirection rule) {
            return FixedLinksTheory.of(rule, start);
        } else if (any instanceof Preferential rule) {
            return FixedLinksTheory.of(rule, start);
        } else if (any instanceof RandomWalk || any instanceof TriadicClosure) {
            return FixedLinksTheory.withoutLimit(any.leastLinks(), start);
        } else if (any instanceof Fitness || any instanceof Homophily) {
            return FixedLinksTheory.byDegreeAndTrait(any, start);
        } else if (any instanceof DuplicationMutation rule) {
            return new DuplicationMutationTheory(rule, start);
        }
        return RuleTheory.NONE;
    }
}
