package foaf.stats.history;

import foaf.core.BadInputException;
import foaf.core.Parameter;
import foaf.core.Parameter.Kind;
import foaf.core.support.Require;
import foaf.stats.history.ModelShape.Ingredient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Models that are written as text, such as {@code choice:newcomers=0.2,degree=1,shared=3,act.idle=-0.5} or {@code
 * mixture:newcomers=0.2,uniform=0.4,walk=0.6}. The names in the text decide which parameters the model has. Its
 * schedule is the same throughout, and each trait that a term names has equal groups.
 */
final class ModelSyntax {
    static final String CHOICE = "choice";
    static final String MIXTURE = "mixture";

    private static final String NEWCOMERS = "newcomers";
    private static final String TARGETS = "new-targets";
    private static final String PAIRS = "new-pairs";
    private static final String DIRECTED = "directed";
    private static final String GROUPS = "groups";

    /** Below this fraction of events that bring a vertex, a small network would be complete many times over. */
    private static final double LEAST_NEW = 0.001;

    /** A model with these names among its parameters, and no values yet. */
    static ChoiceModel family(String kind, List<String> names, Terms terms, Mechanisms mechanisms) {
        List<Parameter> parameters = new ArrayList<>(List.of(
                Parameter.of(NEWCOMERS, Kind.REAL, 0, 1, Double.NaN),
                Parameter.of(TARGETS, Kind.REAL, 0, 1, 0),
                Parameter.of(PAIRS, Kind.REAL, 0, 1, 0),
                Parameter.of(DIRECTED, Kind.FLAG, 0, 1, names.contains(DIRECTED) ? Double.NaN : 0),
                Parameter.of(GROUPS, Kind.INTEGER, 2, 10_000, 2)));
        List<String> own = names.stream()
                .filter(name ->
                        parameters.stream().noneMatch(each -> each.name().equals(name)))
                .toList();
        List<String> act = own.stream()
                .filter(name -> name.startsWith(ModelShape.ACT))
                .map(name -> name.substring(ModelShape.ACT.length()))
                .toList();
        List<String> choose =
                own.stream().filter(name -> !name.startsWith(ModelShape.ACT)).toList();
        List<Ingredient> mixture = new ArrayList<>();
        if (kind.equals(MIXTURE)) {
            choose.forEach(
                    name -> mixture.add(Ingredient.of(mechanisms.parse(name).fixed(), mixture)));
            Require.not(
                    mixture.isEmpty(), "a mixture needs the weight of a mechanism, as in mixture:newcomers=0.2,walk=1");
        }
        ModelShape shape = new ModelShape(
                terms.parse(act, Decision.ACT),
                terms.parse(mixture.isEmpty() ? choose : List.of(), Decision.CHOOSE),
                List.copyOf(mixture),
                null,
                false,
                List.of());
        mixture.forEach(each -> parameters.add(ChoiceModel.parameter(each.parameter(), shape, Double.NaN)));
        for (Decision decision : List.of(Decision.CHOOSE, Decision.ACT)) {
            shape.terms(decision)
                    .forEach(term -> parameters.add(
                            ChoiceModel.parameter(ModelShape.parameter(decision, term), shape, Double.NaN)));
        }
        return new ChoiceModel(kind, shape, parameters, Map.of());
    }

    static EventSchedule schedule(ChoiceModel model) {
        double bringing = model.value(NEWCOMERS) + model.value(TARGETS) + model.value(PAIRS);
        if (bringing < LEAST_NEW || bringing > 1 + 1e-9) {
            throw new BadInputException("the fractions of events that bring a vertex (" + NEWCOMERS + ", " + TARGETS
                    + " and " + PAIRS + ") must sum to at least 0.001 and at most 1");
        }
        boolean isStated = model.parameters().stream()
                .anyMatch(
                        each -> each.name().equals(DIRECTED) && each.byDefault().isEmpty());
        if (isStated && model.value(DIRECTED) == 0 && isDirected(model)) {
            throw new BadInputException("directed=false rules out new-targets, and terms of arcs such as reciprocal");
        }
        return new EventSchedule(List.<double[]>of(new double[] {
            Math.max(0, 1 - bringing), model.value(NEWCOMERS), model.value(TARGETS), model.value(PAIRS)
        }));
    }

    /** It is if it says so, or if any part of it makes sense only with arcs. */
    static boolean isDirected(ChoiceModel model) {
        return model.value(DIRECTED) != 0
                || model.value(TARGETS) > 0
                || factors(model).anyMatch(Factor::needsArcs)
                || model.shape.mixture().stream().anyMatch(each -> BuiltInMechanisms.needsArcs(each.mechanism()));
    }

    static List<TraitLaw> traits(ChoiceModel model) {
        return factors(model)
                .flatMap(factor -> factor.term() instanceof TraitTerm term ? Stream.of(term.trait()) : Stream.empty())
                .distinct()
                .map(trait -> TraitLaw.equalGroups(trait, (int) model.value(GROUPS)))
                .toList();
    }

    private static Stream<Factor> factors(ChoiceModel model) {
        return Stream.concat(model.shape.choose().stream(), model.shape.act().stream())
                .flatMap(term -> term.factors().stream());
    }
}
