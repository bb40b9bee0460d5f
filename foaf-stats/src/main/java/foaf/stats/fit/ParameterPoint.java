package foaf.stats.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The free parameters of a {@link Candidate}: integers and flags, and the position of each real in its range. */
record ParameterPoint(List<Integer> integers, List<Double> positions) {
    double position(int real) {
        return positions.get(real);
    }

    /** This point with one position changed, and kept within its range. */
    ParameterPoint withPosition(int real, double position) {
        List<Double> changed = new ArrayList<>(positions);
        changed.set(real, Math.max(0, Math.min(1, position)));
        return new ParameterPoint(integers, List.copyOf(changed));
    }

    ParameterPoint withIntegers(List<Integer> others) {
        return new ParameterPoint(List.copyOf(others), positions);
    }

    ParameterPoint moved(double[] step) {
        ParameterPoint moved = this;
        for (int real = 0; real < step.length; real++) {
            moved = moved.withPosition(real, position(real) + step[real]);
        }
        return moved;
    }

    ParameterPoint halfwayTo(ParameterPoint other) {
        return moved(IntStream.range(0, positions.size())
                .mapToDouble(real -> (other.position(real) - position(real)) / 2)
                .toArray());
    }

    /** Whether the integers are the same, and each position is within its own radius. */
    boolean isNear(ParameterPoint other, IntToDoubleFunction radius) {
        return integers.equals(other.integers)
                && IntStream.range(0, positions.size())
                        .allMatch(
                                real -> Math.abs(position(real) - other.position(real)) <= radius.applyAsDouble(real));
    }
}
