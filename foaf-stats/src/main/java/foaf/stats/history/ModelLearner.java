package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.History;
import foaf.core.Runner;
import foaf.core.TraitColumn;
import foaf.core.support.Require;
import foaf.stats.history.ModelShape.Ingredient;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** Fits the parts of a {@link ChoiceModel} to a history whose ties are already in order. */
record ModelLearner(History history, int firstEvent, int rivals, long seed, Runner runner) {
    private static final String NAME = "learned";
    private static final int SEED_PART = 2000;

    LearnedModel learn(List<Product> choose, List<Product> act, DoubleConsumer progress) {
        Terms.requireUsable(Stream.concat(choose.stream(), act.stream()).toList(), history);
        EventSchedule schedule = schedule();
        Map<String, Double> values = new LinkedHashMap<>();
        Chosen chosen = learnChoices(choose, values, progress);
        progress.accept(0.75);
        Logit acting = fit(Decision.ACT, act, values).result();
        progress.accept(1);
        ModelShape shape = new ModelShape(act, choose, List.of(), schedule, history.isDirected(), traits(choose, act));
        return new LearnedModel(
                ChoiceModel.of(NAME, shape, values), history, firstEvent, seed, chosen.logit, acting, chosen.forecast);
    }

    private record Chosen(Logit logit, Forecast forecast) {}

    /** A method of its own, so that its rows are freed before those of the actors are made. */
    private Chosen learnChoices(List<Product> terms, Map<String, Double> values, DoubleConsumer progress) {
        LogitFit fit = fit(Decision.CHOOSE, terms, values);
        progress.accept(0.35);
        Logit logit = fit.result();
        progress.accept(0.45);
        return new Chosen(logit, fit.forecast());
    }

    ChoiceModel withMixture(Mixture mixture, List<Product> act) {
        Map<String, Double> values = new LinkedHashMap<>();
        List<Ingredient> ingredients = new ArrayList<>();
        for (Mixture.Component component : mixture.components()) {
            Ingredient next = Ingredient.of(component.mechanism(), ingredients);
            ingredients.add(next);
            values.put(next.parameter(), component.weight().value());
        }
        fit(Decision.ACT, act, values);
        return ChoiceModel.of(
                NAME,
                new ModelShape(
                        act,
                        List.of(),
                        List.copyOf(ingredients),
                        schedule(),
                        history.isDirected(),
                        traits(List.of(), act)),
                values);
    }

    private EventSchedule schedule() {
        Require.that(
                history.vertices() >= 3, "a model needs a history of at least 3 vertices, not " + history.vertices());
        return EventSchedule.of(history);
    }

    private LogitFit fit(Decision decision, List<Product> terms, Map<String, Double> values) {
        ScoredEvents scored = ScoredEvents.of(history, decision, firstEvent);
        if (decision == Decision.CHOOSE && scored.size() == 0) {
            throw Choices.noChoice(history);
        }
        LogitFit fit = new LogitFit(
                scored, terms, rivals, Draws.derive(seed, SEED_PART + (decision == Decision.ACT ? 1 : 0)), runner);
        double[] coefficients = fit.coefficients();
        for (int term = 0; term < coefficients.length; term++) {
            values.put(ModelShape.parameter(decision, terms.get(term)), coefficients[term]);
        }
        return fit;
    }

    /** The traits that the terms name. A plug-in may read any, so with one the model keeps all that are not names. */
    private List<TraitLaw> traits(List<Product> choose, List<Product> act) {
        List<Term> terms = Utility.factorsOf(
                        Stream.concat(choose.stream(), act.stream()).toList())
                .stream()
                .map(Factor::term)
                .toList();
        boolean unknown = choose.isEmpty()
                || terms.stream().anyMatch(term -> !(term instanceof BuiltInTerm || term instanceof TraitTerm));
        List<TraitLaw> laws = new ArrayList<>();
        for (TraitColumn column : history.traits()) {
            boolean named = terms.stream()
                    .anyMatch(
                            term -> term instanceof TraitTerm own && own.trait().equals(column.name()));
            boolean asGroups =
                    column.isDiscrete() || terms.contains(new TraitTerm(TraitTerm.Relation.SAME, column.name()));
            if ((named || unknown) && Terms.distinctValues(column) > 0) {
                laws.add(TraitLaw.of(column, asGroups));
            }
        }
        return List.copyOf(laws);
    }
}
