package foaf.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of one trait at the vertices of a {@link Network}. Immutable.
 *
 * <p>Every value is a double, and NaN where a file gave none. The values of a discrete trait are whole numbers that
 * stand for groups. If the groups have labels, a value is an index into {@link #labels}.
 */
public final class TraitColumn implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final boolean discrete;
    private final double[] values;
    private final List<String> labels;

    TraitColumn(String name, boolean discrete, double[] values, List<String> labels) {
        this.name = name;
        this.discrete = discrete;
        this.values = values;
        this.labels = labels;
    }

    /** A continuous trait with a copy of these values, one for each vertex. Each is finite or NaN. */
    public static TraitColumn continuous(String name, double... values) {
        return checked(name, false, values);
    }

    /** A discrete trait with a copy of these values, one for each vertex. Each is an int or NaN. */
    public static TraitColumn discrete(String name, double... values) {
        return checked(name, true, values);
    }

    private static TraitColumn checked(String name, boolean discrete, double[] values) {
        double[] copy = new double[values.length];
        for (int vertex = 0; vertex < copy.length; vertex++) {
            double value = values[vertex];
            if (!Double.isNaN(value) && (discrete ? value != (int) value : Double.isInfinite(value))) {
                throw new BadInputException("the trait " + name + " must be a " + (discrete ? "whole" : "finite")
                        + " number, not " + value + " as at vertex " + vertex);
            }
            // Adding zero turns -0.0 into 0.0, so that a group has one value.
            copy[vertex] = value + 0.0;
        }
        return new TraitColumn(name, discrete, copy, List.of());
    }

    /** A discrete trait from the label of each vertex's group, or null for none. Groups are numbered in sorted order. */
    public static TraitColumn labelled(String name, List<? extends @Nullable String> labelOfEach) {
        List<String> labels = labelOfEach.stream()
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .distinct()
                .sorted()
                .toList();
        double[] values = labelOfEach.stream()
                .mapToDouble(label -> label == null ? Double.NaN : Collections.binarySearch(labels, label))
                .toArray();
        return new TraitColumn(name, true, values, labels);
    }

    public String name() {
        return name;
    }

    public boolean isDiscrete() {
        return discrete;
    }

    /** The labels of the groups 0, 1 and so on; empty if the values are just numbers. */
    public List<String> labels() {
        return labels;
    }

    public double value(int vertex) {
        return values[vertex];
    }

    public double[] toArray() {
        return values.clone();
    }

    /** A copy of the list, once its names are known to differ and each trait to have a value for each vertex. */
    static List<TraitColumn> checkedList(List<TraitColumn> traits, int vertices) {
        Set<String> seen = new HashSet<>();
        for (TraitColumn column : traits) {
            if (column.values.length != vertices) {
                throw new BadInputException("the trait " + column.name + " has " + column.values.length + " values for "
                        + vertices + " vertices");
            }
            if (!seen.add(column.name)) {
                throw new BadInputException("two traits are named " + column.name);
            }
        }
        return List.copyOf(traits);
    }

    static TraitColumn named(String name, List<TraitColumn> traits, String owner) {
        for (TraitColumn column : traits) {
            if (column.name.equals(name)) {
                return column;
            }
        }
        List<String> known = traits.stream().map(TraitColumn::name).toList();
        throw new BadInputException("the " + owner + " has no trait '" + name + "'; it has "
                + (known.isEmpty() ? "none" : String.join(", ", known)));
    }

    /** A column whose vertex i has the value that this one has at {@code members[i]}, such as that of a subgraph. */
    public TraitColumn select(int[] members) {
        return new TraitColumn(
                name, discrete, Arrays.stream(members).mapToDouble(this::value).toArray(), labels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TraitColumn that
                && name.equals(that.name)
                && discrete == that.discrete
                && labels.equals(that.labels)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "TraitColumn[" + name + (discrete ? ", discrete]" : ", continuous]");
    }
}
