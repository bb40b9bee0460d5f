package foaf.stats.history;

import com.google.common.hash.Hashing;
import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.EventModel;
import foaf.core.History;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.TraitRule;
import foaf.core.UndirectedException;
import foaf.core.support.Require;
import foaf.stats.history.ModelShape.Ingredient;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model of a history in three parts: a schedule of the kinds of event, a conditional logit for who acts, and a logit or
 * a mixture of mechanisms for whom the actor chooses. Immutable. It comes from {@link HistoryFit#learn}, or from a file or
 * text, and grows with {@link foaf.core.Growth} as a rule does.
 *
 * <p>Its parameters are its coefficients, named after their terms, with {@code act.} before those of who acts. Growth is
 * exact. An event costs time in the number of the actor's friends of friends, and in the logarithm of the size.
 */
public final class ChoiceModel implements EventModel, TraitRule {
    private static final long serialVersionUID = 1;

    /** The range of a coefficient, unless it was learned to be larger. */
    private static final double LIMIT = 10;

    private final String name;
    final ModelShape shape;
    private final List<Parameter> parameters;
    private final Map<String, Double> values;

    /** A vertex that an actor may choose next. */
    public record LikelyChoice(String vertex, double probability) {}

    ChoiceModel(String name, ModelShape shape, List<Parameter> parameters, Map<String, Double> values) {
        this.name = name;
        this.shape = shape;
        this.parameters = List.copyOf(parameters);
        this.values = new LinkedHashMap<>(values);
    }

    static ChoiceModel of(String name, ModelShape shape, Map<String, Double> values) {
        List<Parameter> parameters = new ArrayList<>();
        values.forEach((parameter, value) -> parameters.add(parameter(parameter, shape, value)));
        return new ChoiceModel(name, shape, parameters, values);
    }

    /** A coefficient or the weight of a mechanism. It has no default if that is NaN. */
    static Parameter parameter(String name, ModelShape shape, double byDefault) {
        boolean isWeight =
                shape.mixture().stream().anyMatch(each -> each.parameter().equals(name));
        double limit = Math.max(isWeight ? 1 : LIMIT, Double.isNaN(byDefault) ? 0 : Math.ceil(Math.abs(byDefault)));
        return Parameter.of(name, Parameter.Kind.REAL, isWeight ? 0 : -limit, limit, byDefault);
    }

    /** The same model under another name, such as that of its file. */
    public ChoiceModel named(String other) {
        return new ChoiceModel(other, shape, parameters, values);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    double value(String parameter) {
        return Objects.requireNonNull(values.get(parameter));
    }

    @Override
    public ChoiceModel with(Map<String, Double> chosen) {
        ChoiceModel model = new ChoiceModel(name, shape, parameters, chosen);
        if (!shape.mixture().isEmpty() && Arrays.stream(model.weights()).sum() == 0) {
            throw new BadInputException("a mixture needs a mechanism with a weight above 0");
        }
        model.schedule();
        return model;
    }

    @Override
    public String checksum() {
        return Hashing.sha256()
                .hashString(ModelJson.structure(this).toString(), StandardCharsets.UTF_8)
                .toString();
    }

    public boolean isDirected() {
        return shape.schedule() == null ? ModelSyntax.isDirected(this) : shape.directed();
    }

    EventSchedule schedule() {
        return shape.schedule() == null ? ModelSyntax.schedule(this) : shape.schedule();
    }

    List<TraitLaw> traitLaws() {
        return shape.schedule() == null ? ModelSyntax.traits(this) : shape.traits();
    }

    /** The vertices of the history that it was learned from; empty for a model that is written as text. */
    public OptionalInt size() {
        return shape.schedule() == null
                ? OptionalInt.empty()
                : OptionalInt.of(2 + (int) Math.round(schedule().vertices()));
    }

    /** Those of its traits whose names a rule could have. Its networks have the others too. */
    @Override
    public List<Trait> traits() {
        return traitLaws().stream()
                .filter(law -> law.name().matches("(?!(id|label|name)$)[A-Za-z]\\w*"))
                .map(law -> law.declared(law.name()))
                .toList();
    }

    @Override
    public Network start() {
        return new NetworkBuilder().directed(isDirected()).addEdge(0, 1).build();
    }

    @Override
    public long edges(int vertices) {
        double events = 1 + (vertices - 2) * schedule().events() / schedule().vertices();
        return Math.round(Math.min(isDirected() ? events / 2 : events, vertices * (vertices - 1.0) / 2));
    }

    @Override
    public History history(int vertices, Draws draws) {
        byte[] kinds = schedule().kindsForVertices(vertices - 2, draws);
        List<TraitColumn> traits =
                traitLaws().stream().map(law -> law.draw(vertices, draws)).toList();
        HistoryGenerator generator = generator(Snapshot.empty(vertices, 1 + kinds.length, isDirected(), traits));
        generator.add(new byte[] {EventSchedule.BOTH_NEW}, 0, 1, draws);
        return generator.add(kinds, 1, 1, draws).build(Integer::toString, traits);
    }

    private HistoryGenerator generator(Snapshot now) {
        return new HistoryGenerator(name, now, decision -> {
            if (decision == Decision.CHOOSE && !shape.mixture().isEmpty()) {
                double total = Arrays.stream(weights()).sum();
                return new MixtureChooser(
                        shape.mixture().stream().map(Ingredient::mechanism).toList(),
                        Arrays.stream(weights()).map(weight -> weight / total).toArray(),
                        now,
                        false);
            }
            List<Product> terms = shape.terms(decision).stream()
                    .filter(term -> value(ModelShape.parameter(decision, term)) != 0)
                    .toList();
            return new LogitChooser(
                    decision,
                    terms,
                    terms.stream()
                            .mapToDouble(term -> value(ModelShape.parameter(decision, term)))
                            .toArray(),
                    now);
        });
    }

    private double[] weights() {
        return shape.mixture().stream()
                .mapToDouble(each -> value(each.parameter()))
                .toArray();
    }

    /** The candidates that a vertex would choose if it acted next, the likeliest first. */
    public List<LikelyChoice> predict(History history, String actor) {
        requireSuits(history);
        int vertex = IntStream.range(0, history.vertices())
                .filter(each -> history.name(each).equals(actor))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "the history has no vertex '" + actor + "'; its names are such as '" + history.name(0) + "'"));
        HistoryGenerator generator = generator(Snapshot.extending(history, 0, 1, history.traits()));
        generator.replay(history);
        generator.now.setActor(vertex, true);
        int[] candidates = new int[history.vertices() + 1];
        int count = Decision.CHOOSE.list(generator.now, candidates);
        double[] probabilities = new double[count];
        generator.targets.probabilities(candidates, count, probabilities);
        return IntStream.range(0, count)
                .mapToObj(i -> new LikelyChoice(history.name(candidates[i]), probabilities[i]))
                .sorted(Comparator.comparingDouble(each -> -each.probability()))
                .toList();
    }

    /**
     * A history followed by further events, whose kinds are as in the last fifth of this model's schedule. A new vertex
     * is named {@code new1}, {@code new2} and so on, and copies the traits of a random old one. The model counts time
     * in events, so the new ones are simply spaced as those of the history's last fifth are on average.
     */
    public History extend(History history, int events, long seed) {
        requireSuits(history);
        Require.that(events >= 0, "a history cannot go on by " + events + " events");
        Draws draws = Draws.of(seed, 0);
        byte[] kinds = schedule().end().kindsForEvents(events, draws);
        int old = history.vertices();
        int added = IntStream.range(0, events)
                .map(event -> EventSchedule.newVertices(kinds[event]))
                .sum();
        int[] origins = IntStream.range(0, old + added)
                .map(vertex -> vertex < old ? vertex : draws.nextInt(old))
                .toArray();
        List<TraitColumn> traits =
                history.traits().stream().map(column -> column.select(origins)).toList();
        HistoryGenerator generator = generator(Snapshot.extending(history, added, events, traits));
        generator.replay(history);
        int last = history.events() - 1;
        double step = Stream.of(last * 4L / 5, 0L)
                .map(from -> (history.time(last) - history.time(from.intValue())) / (double) (last - from))
                .filter(gap -> gap > 0)
                .findFirst()
                .orElse(1.0);
        return generator
                .add(kinds, history.time(last) + step, step, draws)
                .dates(history.hasDates())
                .build(vertex -> vertex < old ? history.name(vertex) : "new" + (vertex - old + 1), traits);
    }

    private void requireSuits(History history) {
        if (isDirected() && !history.isDirected()) {
            throw new UndirectedException("the model " + name);
        } else if (!isDirected() && history.isDirected()) {
            throw new BadInputException("the model " + name + " is undirected, and this history is directed");
        } else if (history.events() == 0) {
            throw new BadInputException("the history has no edges");
        }
        Terms.requireUsable(
                Stream.concat(shape.act().stream(), shape.choose().stream()).toList(), history);
    }

    @Override
    public String toString() {
        return RuleType.describe(this);
    }
}
