package foaf.stats.history;

import foaf.core.BadInputException;
import foaf.core.Declaration;
import foaf.core.Parameter;
import foaf.core.support.ModelNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A mechanism of which some parameters may be left to estimate. It comes from {@link Mechanisms#parse}. */
public final class MechanismFamily {
    private final Declaration<Mechanism> declaration;
    private final Map<String, Double> fixed;
    private final List<Parameter> free;

    private MechanismFamily(Declaration<Mechanism> declaration, Map<String, Double> fixed, List<Parameter> free) {
        this.declaration = declaration;
        this.fixed = fixed;
        this.free = free;
    }

    /** One mechanism with nothing to estimate. */
    public static MechanismFamily of(Mechanism mechanism) {
        Declaration<Mechanism> declaration = Declaration.of(mechanism.getClass());
        return new MechanismFamily(declaration, declaration.valuesOf(mechanism), List.of());
    }

    static MechanismFamily of(Declaration<Mechanism> declaration, Map<String, String> values) {
        Map<String, Double> fixed = new HashMap<>();
        List<Parameter> free = new ArrayList<>();
        for (Parameter parameter : declaration.parameters()) {
            String value = values.get(parameter.name());
            if (value == null && parameter.byDefault().isPresent()) {
                fixed.put(parameter.name(), parameter.byDefault().getAsDouble());
            } else if (value != null && !value.equals("?")) {
                fixed.put(parameter.name(), parameter.parse(value));
            } else if (parameter.kind() == Parameter.Kind.FLAG
                    || !parameter.choices().isEmpty()) {
                throw new BadInputException(declaration + " needs " + parameter.name() + ", " + parameter.range()
                        + "; only numbers are estimated, so name the mechanism once for each value to compare");
            } else {
                free.add(parameter);
            }
        }
        if (free.isEmpty()) {
            declaration.create(fixed);
        }
        return new MechanismFamily(declaration, fixed, List.copyOf(free));
    }

    public Declaration<Mechanism> declaration() {
        return declaration;
    }

    /** The parameters to estimate, in declared order. */
    public List<Parameter> free() {
        return free;
    }

    /** The mechanism, for a model that must have every value. */
    Mechanism fixed() {
        if (!free.isEmpty()) {
            throw new BadInputException(
                    "the mechanism " + this + " needs a value of " + free.get(0).name());
        }
        return declaration.create(fixed);
    }

    /** The mechanism whose free parameters take the values {@code values[from]}, {@code values[from + 1]} and so on. */
    Mechanism at(double[] values, int from) {
        Map<String, Double> all = new HashMap<>(fixed);
        for (int i = 0; i < free.size(); i++) {
            all.put(free.get(i).name(), values[from + i]);
        }
        return declaration.create(all);
    }

    /** The text that {@link Mechanisms#parse} reads, with {@code ?} for each free parameter and defaults left out. */
    @Override
    public String toString() {
        return ModelNames.of(declaration.name(), declaration.parameters(), fixed);
    }
}
