package foaf.stats.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * Values for the free parameters of a {@link Candidate}.
 *
 * @param integers the integer parameters, and the flags as 0 or 1
 * @param positions for each real parameter, its place in its range, from 0 to 1
 */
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
}
