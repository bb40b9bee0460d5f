package foaf.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A family of rules: what a record under {@link Rule} declares, and the way to make one from parameter values. */
public final class RuleType implements Serializable {
    private static final long serialVersionUID = 1;

    private final Declaration<AttachmentRule> declaration;

    private RuleType(Declaration<AttachmentRule> declaration) {
        this.declaration = declaration;
    }

    /** Reads the declaration of a rule, as {@link Declaration#of} does. */
    public static RuleType of(Class<? extends AttachmentRule> type) {
        return new RuleType(Declaration.of(type));
    }

    /** The family of a rule, which may also be an {@link EventModel}. */
    public static RuleType of(AttachmentRule rule) {
        return rule instanceof EventModel model
                ? new RuleType(new Declaration<>(rule.getClass(), model))
                : of(rule.getClass());
    }

    /**
     * A rule as it is written on the command line, such as {@code friend:q=0.3,nq=all}, leaving out values that are the
     * default. A rule with no {@link Rule} annotation goes by its class name.
     */
    public static String describe(AttachmentRule rule) {
        return isDeclared(rule)
                ? of(rule).declaration.describe(rule)
                : rule.getClass().getName();
    }

    /** Checks the values of a rule made with {@code new}. A rule with no {@link Rule} annotation always passes. */
    public static void validate(AttachmentRule rule) {
        if (isDeclared(rule)) {
            RuleType type = of(rule);
            type.valuesOf(rule).forEach((name, value) -> type.parameter(name).require(value));
        }
    }

    private static boolean isDeclared(AttachmentRule rule) {
        return rule instanceof EventModel || rule.getClass().isAnnotationPresent(Rule.class);
    }

    public String name() {
        return declaration.name();
    }

    public String summary() {
        return declaration.summary();
    }

    public String start() {
        if (!declaration.start().isEmpty()) {
            return declaration.start();
        }
        boolean ownStart = Arrays.stream(ruleClass().getMethods())
                .anyMatch(method ->
                        method.getName().equals("start") && method.getDeclaringClass() != AttachmentRule.class);
        return ownStart ? "set by the rule" : "a triangle";
    }

    /** Where the model was published; empty if it was not. */
    public String citation() {
        return declaration.citation();
    }

    public Class<? extends AttachmentRule> ruleClass() {
        return declaration.recordClass();
    }

    /** The parameters, in the order of the record's components. */
    public List<Parameter> parameters() {
        return declaration.parameters();
    }

    public Parameter parameter(String name) {
        return declaration.parameter(name);
    }

    /** Splits text such as {@code q=0.3,nq=all} into the text of each value, in the order typed. */
    public Map<String, String> split(String assignments) {
        return declaration.split(assignments);
    }

    /** Makes a rule from values by parameter name. Parameters that are left out take their defaults. */
    public AttachmentRule create(Map<String, Double> values) {
        return declaration.create(values);
    }

    /** The values of a rule of this type by parameter name, in declared order. */
    public Map<String, Double> valuesOf(AttachmentRule rule) {
        return declaration.valuesOf(rule);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleType that && declaration.equals(that.declaration);
    }

    @Override
    public int hashCode() {
        return declaration.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
