package foaf.core.exact;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the assignments of traits to vertices that an enumeration meets, so that a state holds just an int. An
 * assignment lists the traits of vertex 0, then those of vertex 1, and so on. Number 0 is the empty one.
 */
final class TraitAssignments {
    private final int traits;
    private final List<double[]> assignments = new ArrayList<>();
    // A buffer is an array that compares by content.
    private final Map<DoubleBuffer, Integer> numbers = new HashMap<>();

    TraitAssignments(int traits) {
        this.traits = traits;
        numberOf(new double[0]);
    }

    int size() {
        return assignments.size();
    }

    double value(int assignment, int trait, int vertex) {
        return assignments.get(assignment)[vertex * traits + trait];
    }

    /** The assignment with one value changed, or with one more at its end. */
    int with(int assignment, int trait, int vertex, double value) {
        double[] old = assignments.get(assignment);
        double[] values = Arrays.copyOf(old, Math.max(old.length, vertex * traits + trait + 1));
        values[vertex * traits + trait] = value;
        return numberOf(values);
    }

    int of(int vertices, Lookup lookup) {
        double[] values = new double[vertices * traits];
        Arrays.setAll(values, index -> lookup.value(index % traits, index / traits));
        return numberOf(values);
    }

    private int numberOf(double[] values) {
        return numbers.computeIfAbsent(DoubleBuffer.wrap(values), unused -> {
            assignments.add(values);
            return assignments.size() - 1;
        });
    }

    @FunctionalInterface
    interface Lookup {
        double value(int trait, int vertex);
    }
}
