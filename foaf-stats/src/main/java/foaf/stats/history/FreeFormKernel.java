package foaf.stats.history;

import foaf.core.Runner;
import foaf.stats.DegreeKind;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;

/**
 * Estimates the nonparametric attachment kernel of {@link HistoryFit#kernel}. PAFit (Pham, Sheridan and Shimodaira
 * 2020) estimates such a kernel together with a fitness for each vertex; there is no fitness here.
 *
 * <p>A candidate of degree k has the weight f(b) k^alpha, where b is the bin of k and alpha is fixed at its best value
 * for a pure power. So the weight is unconstrained in a bin that holds one degree, and follows the power within a wider
 * bin. The pure power is the special case of equal f, which allows a likelihood-ratio test. The model is a conditional
 * logit in ln f, and is fitted by Newton's method.
 */
final class FreeFormKernel {
    private static final int MAX_STEPS = 60;
    private static final double LONGEST_STEP = 3;
    /** If ln f has a larger standard error than this, the data do not identify f: it tends to 0 or to infinity. */
    private static final double UNRESOLVED = 30;

    private final Choices choices;
    private final DegreeKind kind;
    private final int bins;
    private final double[] powers;

    /**
     * Sums over all choices, for each bin. The gains count the choices that fell in the bin, and {@code expected} is
     * their expectation under the present factors. The exposure adds 1/c for each candidate in the bin, where c is the
     * number of candidates of that choice; the other two exposures weight that by k and by k^alpha.
     */
    private final class Sums {
        private final double[] gains = new double[bins];
        private final double[] expected = new double[bins];
        private final double[] exposure = new double[bins];
        private final double[] degreeExposure = new double[bins];
        private final double[] powerExposure = new double[bins];
        private final double[][] products = new double[bins][bins];
        private double logLikelihood;

        RealVector gradient() {
            return new ArrayRealVector(gains).subtract(new ArrayRealVector(expected));
        }

        /**
         * The inverse of the Fisher information of ln f. Multiplying all f by a constant changes no probability, so
         * only the variances of contrasts are meaningful.
         */
        RealMatrix covariance() {
            RealMatrix information = new Array2DRowRealMatrix(bins, bins);
            for (int one = 0; one < bins; one++) {
                for (int other = 0; other < one; other++) {
                    double product = products[one][other];
                    information.addToEntry(one, other, -product);
                    information.addToEntry(other, one, -product);
                    information.addToEntry(one, one, product);
                    information.addToEntry(other, other, product);
                }
                // A small ridge makes the matrix invertible, and gives unidentified directions a huge variance.
                information.addToEntry(one, one, 1e-6);
            }
            return new LUDecomposition(information, 0).getSolver().getInverse();
        }
    }

    private FreeFormKernel(Choices choices, double alpha) {
        this.choices = choices;
        kind = Kernel.kindOf(choices.history().isDirected());
        int[] degrees = new int[choices.history().vertices()];
        for (int event = 0; event < choices.history().events(); event++) {
            degrees[choices.history().source(event)] += kind == DegreeKind.IN ? 0 : 1;
            degrees[choices.history().target(event)]++;
        }
        powers = DegreeTally.powers(kind, Arrays.stream(degrees).max().orElseThrow(), alpha);
        bins = Kernel.binOf(powers.length - 1) + 1;
    }

    static Kernel of(Choices choices) {
        Estimate alpha = PowerFit.alpha(value -> PowerFit.logRatio(choices, value), choices.size());
        return new FreeFormKernel(choices, Double.isNaN(alpha.value()) ? 0 : alpha.value()).fit(alpha);
    }

    private Kernel fit(Estimate alpha) {
        double[] factors = new double[bins];
        Arrays.fill(factors, 1);
        Sums ofPower = pass(factors);
        Arrays.setAll(factors, bin -> ofPower.gains[bin] == 0 ? 0 : ofPower.gains[bin] / ofPower.expected[bin]);
        Sums sums = pass(factors);
        for (int step = 0; step < MAX_STEPS; step++) {
            RealVector direction = sums.covariance().operate(sums.gradient());
            double slope = direction.dotProduct(sums.gradient());
            double length = Math.min(1, LONGEST_STEP / direction.getLInfNorm());
            Sums before = sums;
            for (; length * slope > 1e-7 && sums.equals(before); length /= 2) {
                double[] tried = factors.clone();
                for (int bin = 0; bin < bins; bin++) {
                    tried[bin] *= StrictMath.exp(length * direction.getEntry(bin));
                }
                Sums next = pass(tried);
                if (next.logLikelihood > before.logLikelihood) {
                    sums = next;
                    factors = tried;
                }
            }
            if (sums.equals(before)) {
                break;
            }
        }
        List<Kernel.Bin> found = bins(sums, factors);
        double freedom = found.stream().filter(bin -> bin.rate() >= 0).count() - 2.0;
        double pValue = freedom < 1
                ? Double.NaN
                : Gamma.regularizedGammaQ(freedom / 2, Math.max(0, sums.logLikelihood - ofPower.logLikelihood));
        double scale = choices.size() / Arrays.stream(sums.powerExposure).sum();
        Kernel.Power power = new Kernel.Power(alpha, scale, choices.size(), pValue);
        double[] powerRates = found.stream()
                .mapToDouble(bin -> power.at(bin.meanDegree() + Kernel.offset(kind)))
                .toArray();
        return new Kernel(kind, found, () -> power, exponent -> powerRates);
    }

    /**
     * Normalises the rates so that the average candidate has the rate 1, with standard errors by the delta method. A
     * bin whose rate is not identified relative to the bin with the most gains is left out of the average, since its
     * huge variance would otherwise pass to all the other rates.
     */
    private List<Kernel.Bin> bins(Sums sums, double[] factors) {
        RealMatrix covariance = sums.covariance();
        RealVector mostChosen = new ArrayRealVector(bins);
        mostChosen.setEntry(new ArrayRealVector(sums.gains).getMaxIndex(), 1);
        RealVector shares = new ArrayRealVector(bins);
        double exposure = 0;
        for (int bin = 0; bin < bins; bin++) {
            if (factors[bin] == 0 || logSe(covariance, bin, mostChosen) < UNRESOLVED) {
                shares.setEntry(bin, factors[bin] * sums.powerExposure[bin]);
                exposure += sums.exposure[bin];
            }
        }
        shares.mapDivideToSelf(shares.getL1Norm());
        // If only one bin is identified, normalising would give it the rate 1 whatever the data, so it gets NaN.
        boolean alone = exposure == sums.exposure[mostChosen.getMaxIndex()];
        List<Kernel.Bin> found = new ArrayList<>();
        for (int bin = 0; bin < bins; bin++) {
            if (sums.exposure[bin] > 0) {
                double rate = factors[bin] > 0 && (alone || shares.getEntry(bin) == 0)
                        ? Double.NaN
                        : shares.getEntry(bin) * exposure / sums.exposure[bin];
                double se = rate > 0 ? rate * logSe(covariance, bin, shares) : Double.NaN;
                found.add(Kernel.bin(
                        bin, sums.degreeExposure[bin] / sums.exposure[bin], rate, se, (long) sums.gains[bin]));
            }
        }
        return found;
    }

    /** The standard error of the contrast ln f(bin) − Σ_b weights(b) ln f(b). */
    private static double logSe(RealMatrix covariance, int bin, RealVector weights) {
        RealVector contrast = weights.mapMultiply(-1);
        contrast.addToEntry(bin, 1);
        return Math.sqrt(Math.max(0, contrast.dotProduct(covariance.operate(contrast))));
    }

    private Sums pass(double[] factors) {
        Sums sums = new Sums();
        DegreeTally all = new DegreeTally(powers);
        DegreeTally candidates = new DegreeTally(powers);
        Snapshot now = new Snapshot(choices.history());
        HubSums<DegreeTally> ofHubs = new HubSums<>(
                now,
                capacity -> new DegreeTally(powers),
                index -> now.degreeIfPresent(kind, now.excludedFriend(index)));
        for (int choice = 0; choice < choices.size() && now.next(); now.link(now.chosen())) {
            int actorDegree = now.degreeIfPresent(kind, now.actor());
            int chosenDegree = now.degreeIfPresent(kind, now.chosen());
            if (now.event() == choices.event(choice)) {
                candidates.set(all);
                candidates.add(actorDegree, -1);
                DegreeTally kept = ofHubs.ofActor();
                if (kept != null) {
                    candidates.subtract(kept);
                }
                for (int i = 0; kept == null && i < now.outDegree(now.actor()); i++) {
                    candidates.add(now.degreeIfPresent(kind, now.outNeighbour(now.actor(), i)), -1);
                }
                score(sums, candidates, factors, chosenDegree, choices.candidates(choice++));
            }
            all.move(actorDegree, now.degreeAfter(kind, now.actor(), now.chosen()));
            all.move(chosenDegree, now.degreeAfter(kind, now.chosen(), now.chosen()));
            Runner.checkInterrupt();
        }
        return sums;
    }

    private void score(Sums sums, DegreeTally candidates, double[] factors, int chosenDegree, int count) {
        double[] chances = new double[bins];
        double total = 0;
        for (int bin = 0; bin < bins; bin++) {
            chances[bin] = factors[bin] * candidates.power(bin);
            total += chances[bin];
        }
        for (int bin = 0; bin < bins; bin++) {
            if (candidates.members[bin] > 0) {
                chances[bin] /= total;
                sums.expected[bin] += chances[bin];
                sums.exposure[bin] += candidates.members[bin] / count;
                sums.degreeExposure[bin] += candidates.degrees[bin] / count;
                sums.powerExposure[bin] += candidates.powerSums[bin] / count;
                for (int other = 0; other < bin; other++) {
                    sums.products[bin][other] += chances[bin] * chances[other];
                }
            }
        }
        int bin = Kernel.binOf(chosenDegree);
        sums.gains[bin]++;
        sums.logLikelihood += StrictMath.log(factors[bin] * powers[chosenDegree] / total * count);
    }
}
