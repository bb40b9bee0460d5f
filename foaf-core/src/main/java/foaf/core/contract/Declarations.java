package foaf.core.contract;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.DirectedEvolvingRule;
import foaf.core.DirectedEvolvingStep;
import foaf.core.DirectedRule;
import foaf.core.DirectedStep;
import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.TraitRule;
import foaf.core.Weight;
import foaf.core.WeightedRule;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a rule declares outside its steps, checked. The traits' names are an array, since steps search it. */
public record Declarations(
        List<Trait> traits, String[] names, List<Weight> weights, boolean evolves, boolean directed) {
    private static final Map<Class<?>, Class<?>> RULE_OF_STEP = Map.of(
            EvolvingStep.class, EvolvingRule.class,
            DirectedStep.class, DirectedRule.class,
            DirectedEvolvingStep.class, DirectedEvolvingRule.class);

    /** Asks the rule anew, so that no two runs share an object of its making. */
    public static Declarations of(AttachmentRule rule) {
        List<Trait> traits = rule instanceof TraitRule own ? ask(rule, "traits()", own::traits) : List.of();
        List<Weight> weights = rule instanceof WeightedRule own ? ask(rule, "weights()", own::weights) : List.of();
        String[] names = new String[traits.size()];
        Arrays.setAll(names, index -> traits.get(index).name());
        Declarations declared =
                new Declarations(traits, names, weights, rule instanceof EvolvingRule, rule instanceof DirectedRule);
        for (int index = 0; index < names.length; index++) {
            if (declared.indexOf(names[index]) != index) {
                throw refusal(rule, "declares the trait " + names[index] + " twice");
            }
        }
        return declared;
    }

    /**
     * Refuses a rule that has the method of an interface which it does not implement, since nothing would call it. Unused
     * weights change nothing, and a choice by weight names the missing interface itself.
     */
    public static void requireInterfaces(AttachmentRule rule) {
        for (Method method : rule.getClass().getDeclaredMethods()) {
            Class<?> needed = method.getParameterCount() == 1 ? RULE_OF_STEP.get(method.getParameterTypes()[0]) : null;
            if (needed != null
                    && !needed.isInstance(rule)
                    && List.of("attach", "evolve").contains(method.getName())) {
                throw refusal(
                        rule,
                        "has a method " + method.getName() + " that would never run; implement "
                                + needed.getSimpleName());
            }
            if (!(rule instanceof TraitRule)
                    && method.getName().equals("traits")
                    && method.getGenericReturnType().getTypeName().contains("<" + Trait.class.getName() + ">")) {
                throw refusal(rule, "has a method traits that would never run; implement TraitRule");
            }
        }
    }

    private static <T> List<T> ask(AttachmentRule rule, String method, Supplier<List<T>> declaration) {
        List<T> declared;
        try {
            declared = declaration.get();
        } catch (BadInputException e) {
            throw refusal(rule, "failed in " + method + ": " + e.getMessage());
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            throw refusal(rule, RuleFailure.explain(rule.getClass(), e) + " in " + method);
        }
        try {
            return List.copyOf(declared);
        } catch (NullPointerException e) {
            throw refusal(rule, "returned null, or a list that holds null, from " + method);
        }
    }

    private static BadInputException refusal(AttachmentRule rule, String reason) {
        return new BadInputException("rule " + RuleType.describe(rule) + " " + reason);
    }

    public Weight weight(int index) {
        if (index < 0 || index >= weights.size()) {
            throw new ContractViolation("chose by weight " + index + ", but declares "
                    + (weights.isEmpty()
                            ? "none; implement WeightedRule"
                            : weights.size() == 1 ? "only weight 0" : "only 0 to " + (weights.size() - 1)));
        }
        return weights.get(index);
    }

    public int indexOf(String trait) {
        for (int index = 0; index < names.length; index++) {
            if (names[index].equals(trait)) {
                return index;
            }
        }
        throw new ContractViolation("used the trait '" + trait + "', but declares "
                + (names.length == 0 ? "none; implement TraitRule" : "only " + String.join(", ", names)));
    }

    /** The values that a starting graph brings for a trait, or null if its vertices draw their own. */
    public static @Nullable TraitColumn givenBy(Network start, Trait trait) {
        return start.traits().stream()
                .filter(column -> column.name().equals(trait.name()))
                .findFirst()
                .orElse(null);
    }

    /** Refuses a starting graph whose values the rule could misread. An evolving rule can reach any whole number. */
    public void requireUsable(Network start) {
        for (Trait trait : traits) {
            TraitColumn column = givenBy(start, trait);
            int groups = trait.probabilities().size();
            for (int vertex = 0; column != null && vertex < start.vertices(); vertex++) {
                double value = column.value(vertex);
                boolean isGroup = value == (int) value && (evolves || (value >= 0 && value < groups));
                if (Double.isNaN(value) || !column.labels().isEmpty() || (trait.isDiscrete() && !isGroup)) {
                    String needed = !trait.isDiscrete()
                            ? "a number"
                            : evolves ? "a whole number" : "a whole number from 0 to " + (groups - 1);
                    throw new BadInputException("the rule needs " + needed + " as the trait " + trait + ", but vertex "
                            + start.name(vertex) + " of the starting graph has " + describe(column, value));
                }
            }
        }
    }

    private static String describe(TraitColumn column, double value) {
        if (Double.isNaN(value)) {
            return "none";
        }
        if (!column.labels().isEmpty()) {
            return "the text '" + column.labels().get((int) value) + "'";
        }
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
