package foaf.stats.history;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import foaf.stats.history.ModelShape.Ingredient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link ChoiceModel} to and from the maps and lists of a model file in format 1. */
final class ModelJson {
    static final String KIND = "foaf model";

    private static final long FORMAT = 1;
    private static final List<String> EVENT_KINDS = List.of("both_old", "new_actor", "new_target", "both_new");
    private static final List<String> KEYS =
            List.of("kind", "format", "directed", "choose", "mixture", "act", "traits", "schedule");

    static Map<String, Object> write(ChoiceModel model) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", KIND);
        json.put("format", FORMAT);
        json.put("directed", model.isDirected());
        Map<String, Double> mixture = new LinkedHashMap<>();
        model.shape
                .mixture()
                .forEach(each ->
                        mixture.put(each.declaration().describe(each.mechanism()), model.value(each.parameter())));
        json.put(
                mixture.isEmpty() ? "choose" : "mixture",
                mixture.isEmpty() ? coefficients(model, Decision.CHOOSE) : mixture);
        json.put("act", coefficients(model, Decision.ACT));
        json.put("traits", model.traitLaws().stream().map(ModelJson::write).toList());
        Map<String, Object> schedule = new LinkedHashMap<>();
        for (int kind = 0; kind < EventSchedule.KINDS; kind++) {
            int column = kind;
            schedule.put(
                    EVENT_KINDS.get(kind),
                    model.schedule().periods().stream()
                            .map(period -> period[column])
                            .toList());
        }
        json.put("schedule", schedule);
        return json;
    }

    private static Map<String, Double> coefficients(ChoiceModel model, Decision decision) {
        Map<String, Double> coefficients = new LinkedHashMap<>();
        model.shape
                .terms(decision)
                .forEach(term -> coefficients.put(term.name(), model.value(ModelShape.parameter(decision, term))));
        return coefficients;
    }

    private static Map<String, Object> write(TraitLaw law) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", law.name());
        json.put("values", law.values());
        json.put("weights", law.weights());
        json.put("missing", law.missing());
        return json;
    }

    /** All of a model that is no parameter, with each number as its bits, whose text is the same on every JDK. */
    static List<Object> structure(ChoiceModel model) {
        ModelShape shape = model.shape;
        Stream<Double> numbers = Stream.of(
                        shape.schedule() == null
                                ? Stream.<Double>empty()
                                : shape.schedule().periods().stream()
                                        .flatMap(period -> Arrays.stream(period).boxed()),
                        shape.traits().stream()
                                .flatMap(law -> Stream.of(law.values(), law.weights(), List.of(law.missing()))
                                        .flatMap(List::stream)),
                        shape.mixture().stream().flatMap(each -> each.values().values().stream()))
                .flatMap(each -> each);
        return List.of(shape.directed(), numbers.map(Double::doubleToLongBits).toList());
    }

    static ChoiceModel read(
            String name, Map<String, ? extends @Nullable Object> json, Terms terms, Mechanisms mechanisms) {
        Require.that(KIND.equals(json.get("kind")), "it lacks \"kind\": \"" + KIND + "\"");
        double format = number(json.get("format"), "format");
        Require.that(
                format <= FORMAT,
                "it has format " + json.get("format") + ", and this version reads format " + FORMAT
                        + "; use a newer foaf");
        Require.that(format == FORMAT, "there is no format " + json.get("format"));
        requireOnly(json, KEYS, "it");
        Require.that(
                json.containsKey("choose") != json.containsKey("mixture"), "it needs either 'choose' or 'mixture'");
        boolean directed = cast(json.get("directed"), Boolean.class, "directed", "true or false");
        Map<String, Double> values = new LinkedHashMap<>();
        List<Ingredient> mixture = new ArrayList<>();
        if (json.containsKey("mixture")) {
            numbers(json.get("mixture"), "mixture").forEach((text, weight) -> {
                Require.that(weight >= 0, "the weight of " + text + " is negative");
                Ingredient next = Ingredient.of(mechanisms.parse(text).fixed(), mixture);
                Require.that(
                        directed || !BuiltInMechanisms.needsArcs(next.mechanism()), text + " needs a directed model");
                mixture.add(next);
                values.put(next.parameter(), weight);
            });
            Require.that(!mixture.isEmpty(), "its mixture is empty");
        }
        List<Product> choose =
                mixture.isEmpty() ? terms(json.get("choose"), "choose", Decision.CHOOSE, terms, values) : List.of();
        List<Product> act = terms(json.get("act"), "act", Decision.ACT, terms, values);
        List<?> laws = cast(json.get("traits"), List.class, "traits", "a list");
        List<TraitLaw> traits = laws.stream().map(ModelJson::trait).toList();
        Require.that(
                traits.stream().map(TraitLaw::name).distinct().count() == traits.size(), "two traits have one name");
        for (Factor factor :
                Utility.factorsOf(Stream.concat(choose.stream(), act.stream()).toList())) {
            Require.that(directed || !factor.needsArcs(), "the term " + factor.name() + " needs a directed model");
            Require.that(
                    !(factor.term() instanceof TraitTerm term)
                            || traits.stream().anyMatch(law -> law.name().equals(term.trait())),
                    "'traits' lacks that of the term " + factor.name());
        }
        ModelShape shape = new ModelShape(
                act, choose, List.copyOf(mixture), schedule(json.get("schedule"), directed), directed, traits);
        return ChoiceModel.of(name, shape, values).with(values);
    }

    private static List<Product> terms(
            @Nullable Object json, String key, Decision decision, Terms catalogue, Map<String, Double> values) {
        Map<String, Double> coefficients = numbers(json, key);
        List<Product> terms = catalogue.parse(List.copyOf(coefficients.keySet()), decision);
        List<Double> inOrder = List.copyOf(coefficients.values());
        IntStream.range(0, terms.size())
                .forEach(term -> values.put(ModelShape.parameter(decision, terms.get(term)), inOrder.get(term)));
        return terms;
    }

    private static EventSchedule schedule(@Nullable Object json, boolean directed) {
        Map<?, ?> kinds = cast(json, Map.class, "schedule", "an object");
        requireOnly(kinds, EVENT_KINDS, "'schedule'");
        List<List<Double>> columns =
                EVENT_KINDS.stream().map(kind -> list(kinds.get(kind), kind)).toList();
        Require.that(
                columns.stream()
                        .allMatch(column -> column.size() == columns.get(0).size()),
                "the lists of 'schedule' differ in length");
        Require.that(
                columns.stream().flatMap(List::stream).allMatch(count -> count >= 0),
                "'schedule' has a negative count");
        EventSchedule schedule =
                new EventSchedule(IntStream.range(0, columns.get(0).size())
                        .mapToObj(period -> columns.stream()
                                .mapToDouble(column -> column.get(period))
                                .toArray())
                        .toList());
        Require.that(
                schedule.vertices() > 0 && Double.isFinite(schedule.events()),
                "no event of 'schedule' brings a vertex");
        Require.that(directed || schedule.total(EventSchedule.NEW_TARGET) == 0, "'new_target' needs a directed model");
        return schedule;
    }

    private static TraitLaw trait(Object json) {
        Map<?, ?> keys = cast(json, Map.class, "traits", "a list of objects");
        requireOnly(keys, List.of("name", "values", "weights", "missing"), "a trait");
        TraitLaw law = new TraitLaw(
                cast(keys.get("name"), String.class, "name", "text"),
                list(keys.get("values"), "values"),
                list(keys.get("weights"), "weights"),
                number(keys.get("missing"), "missing"));
        Require.that(
                !law.values().isEmpty()
                        && law.values().equals(law.values().stream().sorted().toList()),
                "the trait " + law.name() + " needs values in rising order");
        Require.that(
                Set.copyOf(List.of(0, law.values().size()))
                                .contains(law.weights().size())
                        && law.weights().stream().allMatch(weight -> weight > 0),
                "the trait " + law.name() + " needs a positive weight for each value, or none");
        Require.that(
                law.missing() >= 0 && law.missing() < 1,
                "the missing fraction of the trait " + law.name() + " must be from 0 to below 1");
        return law;
    }

    private static Map<String, Double> numbers(@Nullable Object json, String key) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        Map<?, ?> entries = cast(json, Map.class, key, "an object");
        entries.forEach((name, value) -> numbers.put(name.toString(), number(value, name.toString())));
        return numbers;
    }

    private static List<Double> list(@Nullable Object json, String key) {
        List<?> items = cast(json, List.class, key, "a list");
        return items.stream().map(item -> number(item, key)).toList();
    }

    private static double number(@Nullable Object json, String key) {
        double number = cast(json, Number.class, key, "a number").doubleValue();
        Require.that(Double.isFinite(number), "'" + key + "' must be finite");
        return number;
    }

    private static <T> T cast(@Nullable Object json, Class<T> type, String key, String wanted) {
        if (json == null || !type.isInstance(json)) {
            throw new BadInputException(
                    "'" + key + "' " + (json == null ? "is missing, and " : "") + "must be " + wanted);
        }
        return type.cast(json);
    }

    private static void requireOnly(Map<?, ?> json, List<String> known, String owner) {
        json.keySet()
                .forEach(key -> Require.that(
                        known.contains(String.valueOf(key)), owner + " has the unknown key '" + key + "'"));
    }
}
