package foaf.stats.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * Values for the free parameters of a {@link Candidate}.
 *
 * @param wholes the whole numbers and flags
 * @param positions for each real parameter, its place in its range, from 0 to 1
 */
record Point(List<Integer> wholes, List<Double> positions) {
    double position(int real) {
        return positions.get(real);
    }

    /** This point with one position changed, and kept within its range. */
    Point withPosition(int real, double position) {
        List<Double> changed = new ArrayList<>(positions);
        changed.set(real, Math.max(0, Math.min(1, position)));
        return new Point(wholes, List.copyOf(changed));
    }
}
