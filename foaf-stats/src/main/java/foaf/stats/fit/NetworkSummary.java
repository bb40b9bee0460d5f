package foaf.stats.fit;

import com.google.common.collect.Maps;
import foaf.core.BadInputException;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a fit keeps of a network.
 *
 * @param values the untransformed value of each {@link Feature}, followed by any other measures that the user chose
 */
record NetworkSummary(int vertices, double[] values, Map<DegreeKind, DegreeTable> degrees) implements Serializable {
    static NetworkSummary of(Measurements measured, List<Measure> further) {
        // First, so that the triangles are counted only once.
        Map<DegreeKind, DegreeTable> degrees =
                Maps.toMap(DegreeKind.of(measured.network().isDirected()), measured::degrees);
        int standard = Feature.ALL.size();
        double[] values = new double[standard + further.size()];
        Arrays.setAll(
                values,
                i -> i < standard ? Feature.ALL.get(i).of(measured) : valueOf(further.get(i - standard), measured));
        return new NetworkSummary(measured.vertices(), values, degrees);
    }

    private static double valueOf(Measure measure, Measurements measured) {
        try {
            return measure.of(measured);
        } catch (RuntimeException e) {
            String cause = e instanceof BadInputException ? e.getMessage() : e.toString();
            throw new BadInputException("the measure " + measure.name() + " failed: " + cause, e);
        }
    }

    boolean isDirected() {
        return degrees.size() > 1;
    }

    DegreeTable degrees(DegreeKind kind) {
        return Objects.requireNonNull(degrees.get(kind));
    }

    double value(Feature feature) {
        return values[feature.index()];
    }
}
