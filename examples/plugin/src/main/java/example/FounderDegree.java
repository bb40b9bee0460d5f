package example;

import foaf.stats.Measure;
import foaf.stats.Measurements;

/** The degree of the oldest vertex. */
public record FounderDegree() implements Measure {
    @Override
    public String name() {
        return "founder_degree";
    }

    @Override
    public double of(Measurements measurements) {
        return measurements.vertices() == 0
                ? Double.NaN
                : measurements.network().degree(0);
    }
}
