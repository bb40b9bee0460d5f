package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The distribution from which a model's vertices draw a trait, each on its own.
 *
 * @param values in rising order: those of a discrete trait, or evenly spaced quantiles of a continuous one
 * @param weights how often each value of a discrete trait occurs; empty for a continuous one
 * @param missing the fraction of vertices that have no value
 */
record TraitLaw(String name, List<Double> values, List<Double> weights, double missing) implements Serializable {
    private static final int QUANTILES = 41;

    /** Text is kept only as the numbers of its groups. */
    static TraitLaw of(TraitColumn column, boolean asGroups) {
        double[] all = column.toArray();
        double[] known = Arrays.stream(all)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        double missing = 1 - (double) known.length / all.length;
        if (asGroups) {
            TreeMap<Double, Double> counts = new TreeMap<>();
            Arrays.stream(known).forEach(value -> counts.merge(value, 1.0, Double::sum));
            return new TraitLaw(column.name(), List.copyOf(counts.keySet()), List.copyOf(counts.values()), missing);
        }
        List<Double> quantiles = IntStream.range(0, QUANTILES)
                .mapToObj(i -> known[(int) Math.round(i * (known.length - 1.0) / (QUANTILES - 1))])
                .toList();
        return new TraitLaw(column.name(), quantiles, List.of(), missing);
    }

    static TraitLaw equalGroups(String name, int groups) {
        return new TraitLaw(
                name,
                IntStream.range(0, groups).mapToObj(group -> (double) group).toList(),
                Collections.nCopies(groups, 1.0),
                0);
    }

    private boolean isNumberedFromZero() {
        return !weights.isEmpty() && IntStream.range(0, values.size()).allMatch(i -> values.get(i) == i);
    }

    /** As a rule would declare it, under a name that a rule may use. */
    Trait declared(String identifier) {
        return isNumberedFromZero() ? indices(identifier) : Trait.continuous(identifier, quantile());
    }

    private Trait indices(String identifier) {
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        return Trait.discrete(
                identifier,
                weights.stream().mapToDouble(weight -> weight / total).toArray());
    }

    private DoubleUnaryOperator quantile() {
        if (!weights.isEmpty()) {
            Trait index = indices("index");
            return level -> values.get((int) index.quantile(level));
        }
        return level -> {
            double place = level * (values.size() - 1);
            double low = values.get((int) place);
            return low + (place - (int) place) * (values.get(Math.min((int) place + 1, values.size() - 1)) - low);
        };
    }

    TraitColumn draw(int vertices, Draws draws) {
        DoubleUnaryOperator quantile = quantile();
        double[] drawn = new double[vertices];
        Arrays.setAll(
                drawn,
                vertex -> draws.nextDouble() < missing ? Double.NaN : quantile.applyAsDouble(draws.nextDouble()));
        boolean whole = !weights.isEmpty() && values.stream().allMatch(value -> value == value.intValue());
        return whole ? TraitColumn.discrete(name, drawn) : TraitColumn.continuous(name, drawn);
    }
}
