package foaf.study.history;

import foaf.stats.fit.GoodnessOfFit.Scalar;
import foaf.study.report.Discrepancy;

/** One measure of the observed network beside its values in the networks simulated from the mixture. */
record Resemblance(Scalar values, boolean beyondChance) {
    private static final double FAR_FACTOR = 1.25;
    private static final double FAR_CORRELATION = 0.05;

    /** Of the mean, as the released JSON has it. A reader is shown the median. */
    Discrepancy ofMean() {
        return new Discrepancy(values.name(), values.kind(), observed(), values.mean());
    }

    double observed() {
        return values.band().observed();
    }

    /** False for a measure, such as the number of vertices, in which every simulated network equals the observed one. */
    boolean varies() {
        return Double.compare(values.min(), observed()) != 0 || Double.compare(values.max(), observed()) != 0;
    }

    boolean isOutsideRange() {
        return observed() < values.min() || observed() > values.max();
    }

    /** Whether the difference is both beyond chance and large. */
    boolean isFar() {
        return beyondChance
                && (ofMean().isOfCorrelation()
                        ? Math.abs(ofMean().difference()) >= FAR_CORRELATION
                        : !(ofMean().factor() < FAR_FACTOR));
    }
}
