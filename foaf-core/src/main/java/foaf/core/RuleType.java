package foaf.core;

import foaf.core.contract.RuleFailure;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A family of rules: what a record under {@link Rule} declares, and the way to make one from parameter values. */
public final class RuleType implements Serializable {
    private static final long serialVersionUID = 1;

    private final Class<? extends AttachmentRule> type;
    private final Rule declaration;
    private final List<Parameter> parameters;

    private RuleType(Class<? extends AttachmentRule> type, Rule declaration) {
        this.type = type;
        this.declaration = declaration;
        this.parameters =
                Arrays.stream(type.getRecordComponents()).map(Parameter::of).toList();
    }

    /**
     * Reads the declaration of a rule.
     *
     * @throws BadInputException if the class is not a record under {@link Rule}, its name is malformed, a component
     *     lacks a valid range or has a default outside it, or two constants of an enum differ only by case
     */
    public static RuleType of(Class<? extends AttachmentRule> type) {
        Rule declaration = type.getAnnotation(Rule.class);
        if (declaration == null || !type.isRecord()) {
            throw new BadInputException(type.getName() + " must be a record annotated with @Rule");
        }
        if (!declaration.name().matches("[a-z][a-z0-9-]*")) {
            throw new BadInputException("the rule name '" + declaration.name() + "' of " + type.getName()
                    + " must be lower-case letters, digits and hyphens, starting with a letter");
        }
        return new RuleType(type, declaration);
    }

    /**
     * A rule as it is written on the command line, such as {@code friend:q=0.3,nq=all}, leaving out values that are the
     * default. A rule with no {@link Rule} annotation goes by its class name.
     *
     * @throws BadInputException if the rule is under {@link Rule} and {@link #of} or {@link #valuesOf} refuses it
     */
    public static String describe(AttachmentRule rule) {
        if (!isDeclared(rule)) {
            return rule.getClass().getName();
        }
        RuleType type = of(rule.getClass());
        StringJoiner text = new StringJoiner(",", type.name() + ":", "").setEmptyValue(type.name());
        type.valuesOf(rule).forEach((name, value) -> {
            Parameter parameter = type.parameter(name);
            if (parameter.byDefault().orElse(Double.NaN) != value) {
                text.add(name + "=" + parameter.format(value));
            }
        });
        return text.toString();
    }

    /**
     * Checks the values of a rule made with {@code new}. A rule with no {@link Rule} annotation always passes.
     *
     * @throws BadInputException if a value is outside its declared range, or {@link #of} or {@link #valuesOf} refuses
     *     the rule
     */
    public static void validate(AttachmentRule rule) {
        if (isDeclared(rule)) {
            RuleType type = of(rule.getClass());
            type.valuesOf(rule).forEach((name, value) -> type.parameter(name).require(value));
        }
    }

    private static boolean isDeclared(AttachmentRule rule) {
        return rule.getClass().isAnnotationPresent(Rule.class);
    }

    public String name() {
        return declaration.name();
    }

    public String summary() {
        return declaration.summary();
    }

    /** The starting graph in words. */
    public String start() {
        if (!declaration.start().isEmpty()) {
            return declaration.start();
        }
        boolean ownStart = Arrays.stream(type.getMethods())
                .anyMatch(method ->
                        method.getName().equals("start") && method.getDeclaringClass() != AttachmentRule.class);
        return ownStart ? "set by the rule" : "a triangle";
    }

    /** Where the model was published; empty if it was not. */
    public String citation() {
        return declaration.citation();
    }

    public Class<? extends AttachmentRule> ruleClass() {
        return type;
    }

    /** The parameters, in the order of the record's components. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /**
     * The parameter of this name.
     *
     * @throws BadInputException if there is none; the message lists those there are
     */
    public Parameter parameter(String name) {
        for (Parameter parameter : parameters) {
            if (parameter.name().equals(name)) {
                return parameter;
            }
        }
        throw new BadInputException(name() + " has no parameter '" + name + "'; it takes "
                + (parameters.isEmpty()
                        ? "none"
                        : parameters.stream()
                                .map(known -> known.name() + " (" + known.range() + ")")
                                .collect(Collectors.joining(", "))));
    }

    /**
     * Makes a rule from values by parameter name. Parameters that are left out take their defaults.
     *
     * @throws BadInputException if a name is unknown, a value is missing or out of range, or the record's constructor
     *     throws or is not accessible
     */
    public AttachmentRule create(Map<String, Double> values) {
        values.keySet().forEach(this::parameter);
        Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            Parameter parameter = parameters.get(i);
            Double given = values.get(parameter.name());
            arguments[i] = parameter.toArgument(
                    given != null
                            ? given
                            : parameter
                                    .byDefault()
                                    .orElseThrow(() -> new BadInputException(
                                            name() + " needs " + parameter.name() + ", " + parameter.range())));
        }
        try {
            Constructor<? extends AttachmentRule> constructor =
                    type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
            constructor.trySetAccessible();
            return constructor.newInstance(arguments);
        } catch (LinkageError e) {
            throw new BadInputException("rule " + name() + " " + RuleFailure.explain(type, e) + " while loading", e);
        } catch (ReflectiveOperationException e) {
            throw unusable(e);
        }
    }

    /**
     * The values of a rule of this type by parameter name, in declared order.
     *
     * @throws BadInputException if the record's accessors throw or are not accessible, or an enum is null
     * @throws IllegalArgumentException if the rule is of another type, and this type has parameters
     */
    public Map<String, Double> valuesOf(AttachmentRule rule) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.trySetAccessible();
            try {
                values.put(component.getName(), parameter(component.getName()).fromArgument(accessor.invoke(rule)));
            } catch (ReflectiveOperationException e) {
                throw unusable(e);
            }
        }
        return Collections.unmodifiableMap(values);
    }

    private BadInputException unusable(ReflectiveOperationException failure) {
        if (failure instanceof InvocationTargetException thrown) {
            Throwable cause = thrown.getTargetException();
            return new BadInputException(
                    name() + ": " + (cause instanceof IllegalArgumentException ? cause.getMessage() : cause), cause);
        }
        return new BadInputException(
                type.getName() + " must be public in an exported package, or its package open to foaf.core", failure);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleType that && type.equals(that.type);
    }

    @Override
    public int hashCode() {
        return type.getName().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
