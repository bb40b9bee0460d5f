package foaf.stats.history;

import foaf.core.Growth;
import foaf.core.Runner;
import foaf.core.support.Require;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the attachment kernel of a rule from simulated growth, for {@link Kernel#measure}. */
final class MeasuredKernel {
    /** Fitting the power needs a log of every link, so only about this many are used, to bound time and memory. */
    private static final long LINKS_FOR_POWER = 500_000;

    private static final long BYTES_PER_VERTEX = 64;
    private static final long BYTES_PER_LINK = 48;

    // For each bin, with each step as an observation, and with each run as one.
    private final GainSums[] ofSteps = GainSums.forEachBin();
    private final GainSums[] ofRuns = GainSums.forEachBin();
    private long links;

    static Kernel of(Growth growth, int vertices, int runs, Runner runner) {
        growth.requireSize(vertices);
        Require.that(runs >= 1, "runs must be at least 1, not " + runs);
        Require.that(
                vertices != growth.start().vertices(),
                "n must be above " + vertices + ", the size of the starting graph, or no link is gained");
        MeasuredKernel sums = new MeasuredKernel();
        runner.run(
                runs,
                BYTES_PER_VERTEX * vertices,
                run -> {
                    GainCounter counter = new GainCounter(growth.start());
                    growth.run(run).grow(vertices, counter);
                    counter.finish();
                    return counter;
                },
                sums::add);
        List<Kernel.Bin> bins = sums.bins(runs);
        return new Kernel(
                Kernel.kindOf(growth.isDirected()),
                bins,
                () -> sums.power(growth, vertices, runs, bins),
                alpha -> sums.powerRates(growth, vertices, runs, runner, alpha));
    }

    private double[] powerRates(Growth growth, int vertices, int runs, Runner runner, double alpha) {
        double[] expected = new double[Kernel.BINS];
        runner.run(
                runs,
                BYTES_PER_VERTEX * vertices + BYTES_PER_LINK * (links / runs),
                run -> new LinkLog(growth.run(run), vertices).score(alpha).expected,
                ofRun -> Arrays.setAll(expected, bin -> expected[bin] + ofRun[bin]));
        return IntStream.range(0, Kernel.BINS)
                .filter(bin -> ofRuns[bin].exposure > 0)
                .mapToDouble(bin -> expected[bin] / ofRuns[bin].exposure)
                .toArray();
    }

    private void add(GainCounter counter) {
        links += counter.links;
        for (int bin = 0; bin < Kernel.BINS; bin++) {
            GainSums run = counter.sums[bin];
            ofSteps[bin].addSquares(run);
            ofRuns[bin].add(run.gains, run.exposure, run.degreeExposure);
        }
    }

    private List<Kernel.Bin> bins(int runs) {
        List<Kernel.Bin> bins = new ArrayList<>();
        for (int bin = 0; bin < Kernel.BINS; bin++) {
            GainSums sums = ofRuns[bin];
            if (sums.exposure > 0) {
                double rate = sums.gains / sums.exposure;
                double betweenRuns = runs == 1 ? 0 : sums.residual(rate) * runs / (runs - 1);
                double variance = Math.max(ofSteps[bin].residual(rate), betweenRuns);
                double se = rate == 0 ? Double.NaN : Math.sqrt(variance) / sums.exposure;
                bins.add(Kernel.bin(bin, sums.degreeExposure / sums.exposure, rate, se, (long) sums.gains));
            }
        }
        return bins;
    }

    private Kernel.Power power(Growth growth, int vertices, int runs, List<Kernel.Bin> bins) {
        int start = growth.start().vertices();
        double linksPerRun = Math.max(1, (double) links / runs);
        int size = start + (int) Math.ceil((vertices - start) * Math.min(1, LINKS_FOR_POWER / linksPerRun));
        List<LinkLog> logs = IntStream.range(0, Math.min(runs, Math.max(1, (int) (LINKS_FOR_POWER / linksPerRun))))
                .mapToObj(run -> new LinkLog(growth.run(run), size))
                .toList();
        long choices = logs.stream().mapToLong(log -> log.score(0).choices).sum();
        Estimate alpha = PowerFit.alpha(
                value -> logs.stream()
                        .mapToDouble(log -> log.score(value).logRatio)
                        .sum(),
                choices);
        int offset = Kernel.offset(Kernel.kindOf(growth.isDirected()));
        double gained = 0;
        double expected = 0;
        for (Kernel.Bin bin : bins) {
            if (bin.low() + offset > 0) {
                gained += (double) bin.gains();
                expected += ofRuns[Kernel.binOf(bin.low())].exposure
                        * StrictMath.pow(bin.meanDegree() + offset, alpha.value());
            }
        }
        return new Kernel.Power(alpha, gained / expected, choices, Double.NaN);
    }
}
