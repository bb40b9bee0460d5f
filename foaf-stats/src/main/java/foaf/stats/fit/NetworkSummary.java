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
import java.util.concurrent.CancellationException;

/**
 * What a comparison keeps of a network.
 *
 * @param values that of each measure; in a fit, those of each {@link Feature} come first
 * @param fractions the shared partners, distances and cores, or none of them
 */
record NetworkSummary(
        int vertices, double[] values, Map<DegreeKind, DegreeTable> degrees, Map<Curve, double[]> fractions)
        implements Serializable {
    static NetworkSummary of(Measurements measured, List<Measure> measures, boolean allCurves) {
        // First, so that the triangles are counted only once.
        Map<DegreeKind, DegreeTable> degrees =
                Maps.toMap(DegreeKind.of(measured.network().isDirected()), measured::degrees);
        double[] values = new double[measures.size()];
        Arrays.setAll(values, i -> valueOf(measures.get(i), measured));
        Map<Curve, double[]> fractions = allCurves
                ? Map.of(
                        Curve.SHARED_PARTNERS,
                        measured.sharedPartners(),
                        Curve.DISTANCE,
                        measured.distances(),
                        Curve.CORE,
                        measured.cores())
                : Map.of();
        return new NetworkSummary(measured.vertices(), values, degrees, fractions);
    }

    private static double valueOf(Measure measure, Measurements measured) {
        try {
            return measure.of(measured);
        } catch (CancellationException e) {
            throw e;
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
