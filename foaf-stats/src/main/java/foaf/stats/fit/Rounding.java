package foaf.stats.fit;

import foaf.core.Parameter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/** Converts positions to parameter values, rounded so as to drop the digits far below the standard error. */
record Rounding(Candidate candidate, Linearization linearization) {
    private static final double UNITS_PER_STANDARD_ERROR = 4;

    /** For rounding, a standard error is taken as at most this fraction of the range. */
    private static final double MAX_ERROR = 1.0 / 16;

    Map<String, Double> values(ParameterPoint point) {
        Map<String, Double> values = candidate.values(point);
        List<Parameter> reals = candidate.realParameters();
        for (int real = 0; real < reals.size(); real++) {
            double position = point.position(real);
            values.put(reals.get(real).name(), rounded(real, position, unit(real, position), RoundingMode.HALF_EVEN));
        }
        return values;
    }

    /** Converts an interval of positions to values, rounded outward, and with one digit more than an estimate has. */
    FittedModel.Piece outward(int real, FittedModel.Piece positions) {
        return new FittedModel.Piece(
                end(real, positions.low(), RoundingMode.FLOOR), end(real, positions.high(), RoundingMode.CEILING));
    }

    private double end(int real, double position, RoundingMode mode) {
        BigDecimal unit = unit(real, position);
        boolean isPowerOfTen = unit.unscaledValue().intValue() == 1;
        return rounded(real, position, isPowerOfTen ? unit.movePointLeft(1) : unit.ulp(), mode);
    }

    /**
     * The unit to round to: 1, 2 or 5 times a power of ten. It follows the standard error given the other parameters,
     * which is the smaller one, so that rounding strongly correlated estimates separately does not spoil the fit.
     */
    private BigDecimal unit(int real, double position) {
        Parameter parameter = candidate.realParameters().get(real);
        double error = Math.min(MAX_ERROR, linearization.conditionalStandardError(real));
        double low = Math.max(0, Math.min(1 - error, position - error / 2));
        double width = Candidate.valueAt(parameter, low + error) - Candidate.valueAt(parameter, low);
        double most = Math.max(Double.MIN_NORMAL, width / UNITS_PER_STANDARD_ERROR);
        int exponent = (int) Math.floor(StrictMath.log10(most));
        double leading = most / StrictMath.pow(10, exponent);
        return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -exponent);
    }

    private double rounded(int real, double position, BigDecimal unit, RoundingMode mode) {
        Parameter parameter = candidate.realParameters().get(real);
        double exact = Candidate.valueAt(parameter, position);
        if (position <= 0 || position >= 1) {
            return exact;
        }
        double value =
                new BigDecimal(exact).divide(unit, 0, mode).multiply(unit).doubleValue();
        return Math.max(parameter.min(), Math.min(parameter.max(), value));
    }
}
