package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;

/**
 * Gauss-Newton steps in a trust region over the real parameters, with the whole numbers held. It names the points that it
 * needs before it uses them, so that many descents can share a batch. Points lie on a lattice finer than the standard
 * error, with a power of two for its spacing, so that nearby descents come to the same points.
 */
final class Descent {
    private static final double FIRST_STRIDE = 1.0 / 16;
    private static final double LONGEST_STRIDE = 1.0 / 8;
    /** The shortest stride changes about this many of the n steps, so that a few runs can show its slope. */
    private static final double FEWEST_CHANGES = 4;

    private static final double WIDEST_SPACING = 1.0 / 64;
    private static final double FIRST_REACH = 0.5;
    private static final double LEAST_GAIN = 0.05;

    private final Simulator simulator;
    private final Summary observed;
    private final Metric metric;
    private final int runs;
    private final double[] strides;
    private Point point;
    private Point trial;
    private double distance = Double.POSITIVE_INFINITY;
    private double reach = FIRST_REACH;
    private boolean finished;

    Descent(Simulator simulator, Summary observed, Metric metric, int runs, Point start) {
        this.simulator = simulator;
        this.observed = observed;
        this.metric = metric;
        this.runs = runs;
        point = start;
        trial = start;
        strides = new double[start.positions().size()];
        Arrays.fill(strides, FIRST_STRIDE);
    }

    /** Starts with the strides that an earlier descent has learnt. */
    Descent stridingAs(Descent earlier) {
        System.arraycopy(earlier.strides, 0, strides, 0, strides.length);
        return this;
    }

    Point point() {
        return point;
    }

    /** The distance of the data from the mean at this point; infinite where the rule cannot be simulated. */
    double distance() {
        return distance;
    }

    /** For each real parameter, a change of about three standard errors, over which slopes are measured. */
    double[] strides() {
        return strides.clone();
    }

    boolean isFinished() {
        return finished;
    }

    /** The point that {@link #judge} will need. */
    Point trial() {
        return trial;
    }

    /** Moves to the trial point if it is better, and otherwise shortens the next step. */
    void judge() {
        double there = simulator
                .sample(trial, runs)
                .map(sample -> metric.distance(sample.miss(observed)))
                .orElse(Double.POSITIVE_INFINITY);
        if (there < distance) {
            point = trial;
            distance = there;
        } else if (!trial.equals(point)) {
            reach = IntStream.range(0, strides.length)
                            .mapToDouble(i -> Math.abs(trial.position(i) - point.position(i)))
                            .max()
                            .orElse(0)
                    / 3;
        }
        finished |= strides.length == 0 || Double.isInfinite(distance);
    }

    /** The points that {@link #propose} will need, one for each real parameter. */
    List<Point> probes() {
        List<Point> probes = new ArrayList<>();
        for (int i = 0; i < strides.length; i++) {
            Point below = point.withPosition(i, point.position(i) - strides[i]);
            boolean usable = point.position(i) >= strides[i] && simulator.allows(below);
            probes.add(usable ? below : point.withPosition(i, point.position(i) + strides[i]));
        }
        return probes;
    }

    /** Chooses the next trial, or finishes: when little is left to gain, or when it cannot get below a rival. */
    void propose(double rival) {
        Sample here = simulator.sample(point, runs).orElseThrow();
        Tangent tangent = new Tangent(point, slopes(here), metric);
        RealVector miss = here.miss(observed);
        double[] reaches = new double[strides.length];
        Arrays.fill(reaches, reach);
        double[] shift = tangent.shift(miss, reaches);
        double promised = metric.distance(tangent.residual(miss, shift));
        double excess = Math.max(1, promised / Feature.FITTED);
        boolean settled = true;
        trial = point;
        for (int i = 0; i < strides.length; i++) {
            double error = tangent.resolution(i) * Math.sqrt(excess);
            double spacing = powerOfTwo(Math.min(WIDEST_SPACING, metric.isStrict() ? error : error / 4));
            trial = trial.withPosition(i, Math.rint((point.position(i) + shift[i]) / spacing) * spacing);
            double wanted = powerOfTwo(Math.max(4 * error, FEWEST_CHANGES / observed.vertices()));
            double stride = Math.min(Math.min(LONGEST_STRIDE, 4 * strides[i]), wanted);
            settled &= stride >= strides[i] / 2 && stride <= 2 * strides[i];
            strides[i] = Math.max(stride, strides[i] / 8);
        }
        boolean hopeless = promised > 2 * rival && promised > distance / 2;
        boolean arrived = trial.equals(point) || distance - promised < LEAST_GAIN * excess;
        finished = hopeless || (arrived && settled);
    }

    private List<RealVector> slopes(Sample here) {
        List<Point> probes = probes();
        List<RealVector> slopes = new ArrayList<>();
        for (int i = 0; i < strides.length; i++) {
            Optional<Sample> there = simulator.sample(probes.get(i), runs);
            slopes.add(Tangent.slope(here, there.orElse(here), probes.get(i).position(i) - point.position(i)));
        }
        return slopes;
    }

    private static double powerOfTwo(double atMost) {
        return Math.scalb(1.0, Math.getExponent(atMost));
    }
}
