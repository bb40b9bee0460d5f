package foaf.study.sweep;

import foaf.io.chart.Axis;
import java.util.Arrays;

/** Chooses the scale of an axis from its values. */
final class AxisScales {
    private static final double LOGARITHMIC_SPAN = 30;

    private AxisScales() {}

    /** Logarithmic if the values are all positive and far apart. */
    static Axis fitting(String label, double[] values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 0 && range.getMin() > 0 && range.getMax() >= LOGARITHMIC_SPAN * range.getMin()
                ? Axis.log(label)
                : Axis.linear(label);
    }
}
