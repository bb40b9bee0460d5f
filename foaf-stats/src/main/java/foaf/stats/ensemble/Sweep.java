package foaf.stats.ensemble;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import foaf.core.rules.ModelText;
import foaf.core.support.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** A grid of points: each rule at each number of vertices. Points count from 0, the size changing fastest. */
public record Sweep(List<? extends AttachmentRule> rules, List<Integer> sizes) {
    static final int MAX_POINTS = 100_000;

    /** A grid of 1 to 100,000 points. */
    public Sweep {
        requirePoints((double) rules.size() * sizes.size());
        rules = List.copyOf(rules);
        sizes = List.copyOf(sizes);
    }

    /**
     * The grid of every combination of the given values, the rule's last parameter changing fastest. A value is a
     * number, a range with both ends included ({@code 0.1..0.9/0.1}, {@code 1..5}, {@code 1e2..1e6/x10}) or a list of
     * these ({@code 1..3+all}). The choices of an enum take lists ({@code uniform+by-degree}), and no ranges.
     */
    public static Sweep parse(ModelText model, String sizes) {
        List<Integer> vertices = distinct("n", ValueList.expand("n", true, sizes), Sweep::size);
        List<List<Map.Entry<String, Double>>> axes = new ArrayList<>();
        double points = vertices.size();
        for (Parameter parameter : model.type().parameters()) {
            String text = model.values().get(parameter.name());
            if (text != null) {
                List<Double> values = distinct(parameter.name(), ValueList.expand(parameter, text), parameter::parse);
                axes.add(Lists.transform(values, value -> Map.entry(parameter.name(), value)));
                points *= values.size();
            }
        }
        requirePoints(points);
        List<List<Map.Entry<String, Double>>> combinations = Lists.cartesianProduct(axes);
        List<AttachmentRule> rules = new ArrayList<>();
        for (List<Map.Entry<String, Double>> combination : combinations) {
            Map<String, Double> values = ImmutableMap.copyOf(combination);
            rules.add(
                    combinations.size() > 1
                            ? create(model.type(), values)
                            : model.type().create(values));
        }
        return new Sweep(rules, vertices);
    }

    public int points() {
        return rules.size() * sizes.size();
    }

    public AttachmentRule rule(int point) {
        return rules.get(Objects.checkIndex(point, points()) / sizes.size());
    }

    public int size(int point) {
        return sizes.get(Objects.checkIndex(point, points()) % sizes.size());
    }

    private static int size(String text) {
        BigDecimal value = text.matches(ValueList.NUMBER) ? ValueList.number(text) : BigDecimal.ZERO;
        if (value.signum() <= 0 || value.stripTrailingZeros().scale() > 0) {
            throw new BadInputException("n must be a whole number above 0, written as 1000000, 1e6 or 1_000_000,"
                    + " or a list or range of such, as in 100+1000 or 100..500/100, not '" + text + "'");
        }
        if (value.compareTo(BigDecimal.valueOf(Network.MAX_VERTICES)) > 0) {
            throw new TooLargeException("n must be at most " + Network.MAX_VERTICES + ", not " + text);
        }
        return value.intValueExact();
    }

    private static <T> List<T> distinct(String name, List<String> items, Function<String, T> parser) {
        Set<T> values = new LinkedHashSet<>();
        for (String item : items) {
            Require.that(values.add(parser.apply(item)), name + " has the value " + item + " twice");
        }
        return List.copyOf(values);
    }

    private static AttachmentRule create(RuleType type, Map<String, Double> values) {
        try {
            return type.create(values);
        } catch (BadInputException e) {
            StringJoiner point = new StringJoiner(",");
            values.forEach(
                    (name, value) -> point.add(name + "=" + type.parameter(name).format(value)));
            throw new BadInputException(e.getMessage() + " (at " + point + ")", e);
        }
    }

    private static void requirePoints(double points) {
        Require.that(points > 0, "a sweep needs at least one rule and one size");
        if (points > MAX_POINTS) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "the sweep has %,.0f points, past the limit of %,d; take larger steps, or split it",
                    points,
                    MAX_POINTS));
        }
    }
}
