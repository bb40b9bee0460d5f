package foaf.core;

import foaf.core.contract.RuleFailure;
import foaf.core.support.ModelNames;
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
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The name and parameters that a record under {@link Rule} declares, and the way to make one from parameter values.
 * Attachment rules and the mechanisms of a history are both declared so.
 */
public final class Declaration<T> implements Serializable {
    private static final long serialVersionUID = 1;

    private final Class<? extends T> type;
    private final String name;

    /** Of these two, a record has the first, and an {@link EventModel} the second. */
    private final @Nullable Rule annotation;

    private final @Nullable EventModel model;
    private final List<Parameter> parameters;

    private Declaration(Class<? extends T> type, Rule annotation) {
        this.type = type;
        this.annotation = annotation;
        name = annotation.name();
        model = null;
        this.parameters =
                Arrays.stream(type.getRecordComponents()).map(Parameter::of).toList();
    }

    Declaration(Class<? extends T> type, EventModel model) {
        this.type = type;
        this.model = model;
        name = model.name();
        annotation = null;
        parameters = model.parameters();
    }

    public static <T> Declaration<T> of(Class<? extends T> type) {
        Rule annotation = type.getAnnotation(Rule.class);
        if (annotation == null || !type.isRecord()) {
            throw new BadInputException(type.getName() + " must be a record annotated with @Rule");
        }
        if (!annotation.name().matches("[a-z][a-z0-9-]*")) {
            throw new BadInputException("the rule name '" + annotation.name() + "' of " + type.getName()
                    + " must be lower-case letters, digits and hyphens, starting with a letter");
        }
        return new Declaration<>(type, annotation);
    }

    public String name() {
        return name;
    }

    public String summary() {
        return annotation == null ? "" : annotation.summary();
    }

    String start() {
        return annotation == null ? "one edge" : annotation.start();
    }

    String citation() {
        return annotation == null ? "" : annotation.citation();
    }

    public Class<? extends T> recordClass() {
        return type;
    }

    /** The parameters, in the order of the record's components. */
    public List<Parameter> parameters() {
        return parameters;
    }

    public Parameter parameter(String name) {
        for (Parameter parameter : parameters) {
            if (parameter.name().equals(name)) {
                return parameter;
            }
        }
        StringJoiner known = new StringJoiner(", ").setEmptyValue("none");
        parameters.forEach(parameter -> known.add(parameter.name() + " (" + parameter.range() + ")"));
        throw new BadInputException(name() + " has no parameter '" + name + "'; it takes " + known);
    }

    /** Splits text such as {@code q=0.3,nq=all} into the text of each value, in the order typed. */
    public Map<String, String> split(String assignments) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String assignment : assignments.isBlank() ? new String[0] : assignments.split(",", -1)) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw new BadInputException(
                        "expected name=value in the parameters of " + name() + ", not '" + assignment + "'");
            }
            Parameter parameter = parameter(assignment.substring(0, equals).strip());
            String value = assignment.substring(equals + 1).strip();
            if (isMalformed(parameter, value)) {
                throw new BadInputException(
                        parameter.name() + " must be " + parameter.range() + ", not '" + value + "'");
            }
            if (values.put(parameter.name(), value) != null) {
                throw new BadInputException(name() + " is given " + parameter.name() + " twice");
            }
        }
        return Collections.unmodifiableMap(values);
    }

    /** Whether a value has a mark that no number, choice, list or range has. */
    private static boolean isMalformed(Parameter parameter, String value) {
        return value.matches(".*[:;|=\\[({].*")
                || (parameter.choices().isEmpty() && value.matches(".*[0-9](-|\\s+)[0-9].*"));
    }

    /** An instance as it is written on the command line, leaving out values that are the default. */
    public String describe(T instance) {
        return ModelNames.of(name(), parameters, valuesOf(instance));
    }

    /** Makes an instance from values by parameter name. Parameters that are left out take their defaults. */
    public T create(Map<String, Double> values) {
        values.keySet().forEach(this::parameter);
        Object[] arguments = new Object[parameters.size()];
        Map<String, Double> complete = new LinkedHashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            Parameter parameter = parameters.get(i);
            Double given = values.get(parameter.name());
            OptionalDouble value = given == null ? parameter.byDefault() : OptionalDouble.of(given);
            if (value.isEmpty()) {
                throw new BadInputException(name() + " needs " + parameter.name() + ", " + parameter.range());
            }
            arguments[i] = parameter.toArgument(value.getAsDouble());
            complete.put(parameter.name(), value.getAsDouble());
        }
        if (model != null) {
            return type.cast(model.with(complete));
        }
        try {
            Constructor<? extends T> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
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

    /** The values of an instance by parameter name, in declared order. */
    public Map<String, Double> valuesOf(T instance) {
        if (instance instanceof EventModel own) {
            return own.values();
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.trySetAccessible();
            try {
                values.put(component.getName(), parameter(component.getName()).fromArgument(accessor.invoke(instance)));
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
        return other instanceof Declaration<?> that && type.equals(that.type) && name.equals(that.name);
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
