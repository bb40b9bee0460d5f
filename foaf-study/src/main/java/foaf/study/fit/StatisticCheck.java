package foaf.study.fit;

import foaf.stats.fit.Band;
import foaf.stats.fit.GoodnessOfFit.Scalar;
import foaf.stats.fit.Statistic;
import foaf.study.report.Discrepancy;
import org.jspecify.annotations.Nullable;

/** One statistic of the network beside a model's values of it. */
record StatisticCheck(Statistic statistic, Scalar scalar) {
    /** A 95% band ends at about 2 standard deviations. */
    private static final double FAR_Z = 3;

    Discrepancy discrepancy() {
        return Discrepancy.of(scalar);
    }

    String name() {
        return statistic.name();
    }

    Band band() {
        return statistic.band();
    }

    /** Null if the model leaves it undefined. */
    @Nullable
    Boolean isWithinBand() {
        return Double.isNaN(band().median()) ? null : !band().isOff();
    }

    /**
     * Whether it lies far outside its band: by its z; or 1.5 times as far from the median as the band's end, which is
     * the same for a normal distribution; or by a factor of 2.
     */
    boolean isFar() {
        Band band = band();
        double end = band.observed() > band.high() ? band.high() : band.low();
        return band.isOff()
                && (Math.abs(statistic.z()) >= FAR_Z
                        || Math.abs(discrepancy().difference()) >= 1.5 * Math.abs(end - band.median())
                        || discrepancy().factor() >= 2);
    }
}
