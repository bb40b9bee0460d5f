package foaf.cli.study;

import foaf.io.chart.Axis;
import java.util.Arrays;

/** Chooses the scale of an axis from its values. */
final class Axes {
    private static final double LOGARITHMIC_SPAN = 30;

    private Axes() {}

    /** Logarithmic if the values are all positive and far apart. */
    static Axis fitting(String label, double[] values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 0 && range.getMin() > 0 && range.getMax() >= LOGARITHMIC_SPAN * range.getMin()
                ? Axis.log(label)
                : Axis.linear(label);
    }
}
