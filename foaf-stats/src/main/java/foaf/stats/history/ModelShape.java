package foaf.stats.history;

import foaf.core.Declaration;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All of a {@link ChoiceModel} that is not one of its parameters.
 *
 * @param choose the terms by which the actor chooses, unless it does so by a mixture
 * @param mixture empty for a logit
 * @param schedule null for a model that is written as text, whose parameters give its schedule, direction and traits
 */
record ModelShape(
        List<Product> act,
        List<Product> choose,
        List<Ingredient> mixture,
        @Nullable EventSchedule schedule,
        boolean directed,
        List<TraitLaw> traits)
        implements Serializable {
    /** Comes before the name of a term of who acts, to make the name of its parameter. */
    static final String ACT = "act.";

    /** A mechanism, in a form that can travel to a cluster. Its weight is the parameter of this name. */
    record Ingredient(String parameter, Declaration<Mechanism> declaration, Map<String, Double> values)
            implements Serializable {
        /** Takes the mechanism's own name, with a number if an earlier one has that. */
        static Ingredient of(Mechanism mechanism, List<Ingredient> earlier) {
            Declaration<Mechanism> declaration = Declaration.of(mechanism.getClass());
            long same = earlier.stream()
                    .filter(other -> other.declaration.equals(declaration))
                    .count();
            return new Ingredient(
                    declaration.name() + (same == 0 ? "" : "." + (same + 1)),
                    declaration,
                    declaration.valuesOf(mechanism));
        }

        Mechanism mechanism() {
            return declaration.create(values);
        }
    }

    List<Product> terms(Decision decision) {
        return decision == Decision.ACT ? act : choose;
    }

    static String parameter(Decision decision, Product term) {
        return (decision == Decision.ACT ? ACT : "") + term.name();
    }
}
