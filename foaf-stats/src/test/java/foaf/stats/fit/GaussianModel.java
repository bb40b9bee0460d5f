package foaf.stats.fit;

import foaf.core.Draws;
import foaf.core.Job;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import foaf.stats.ExampleNetworks;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * A runner that grows nothing, and answers each simulation from a model whose fit can be worked out by hand. The eleven
 * transformed features are uncorrelated. Their means are given as functions of the parameters of {@code friend}, in
 * standard deviations from the values of {@link #OBSERVED}.
 *
 * <p>The noise is ±1, from the columns of a Hadamard matrix, so that every 16 runs have exactly the stated means and
 * covariance. A test then needs no allowance for the error of simulation.
 */
final class GaussianModel implements Runner {
    static final Network NETWORK = ExampleNetworks.growth("friend:q=0.5,nq=1").grow(2000);
    static final Observation OBSERVATION =
            Observation.of(Measurements.of(NETWORK), FitStatistics.standard(Measures.builtIn()));
    static final NetworkSummary OBSERVED = OBSERVATION.network();

    // Three features that are not transformed: two that are fitted, and one that is held out.
    static final int FIRST = Feature.MEAN_LOG_DEGREE.index();
    static final int SECOND = Feature.SD_LOG_DEGREE.index();
    static final int HELD_OUT = Feature.ASSORTATIVITY.index();

    // Large enough that the variance of rounding, which the fit adds, is negligible.
    static final double FITTED_SD = 0.01;
    static final double HELD_OUT_SD = 3;

    private static final long TEST_SEED = Draws.derive(1, 1);

    private final BiConsumer<Friend, double[]> means;
    private final ToDoubleFunction<Friend> variance;
    private final boolean normalReplicates;

    private GaussianModel(BiConsumer<Friend, double[]> means, ToDoubleFunction<Friend> variance, boolean normal) {
        this.means = means;
        this.variance = variance;
        normalReplicates = normal;
    }

    /** Takes a function that sets the means that are not 0. */
    static GaussianModel of(BiConsumer<Friend, double[]> means) {
        return new GaussianModel(means, rule -> 1, false);
    }

    /** Multiplies the variance of every feature. */
    GaussianModel withVariance(ToDoubleFunction<Friend> factor) {
        return new GaussianModel(means, factor, normalReplicates);
    }

    /** Normal noise in the runs of the test, so that its statistic is χ². */
    GaussianModel withNormalReplicates() {
        return new GaussianModel(means, variance, true);
    }

    FittedModel fit(String model) {
        return fit(model, 1);
    }

    /** The first candidate of a model, with no bound on the starting graph. */
    FittedModel fit(String model, double effort) {
        Candidate candidate = Candidate.of(Rules.builtIn().split(model)).get(0);
        FitSettings settings = new FitSettings(OBSERVATION).with(copy -> {
            copy.effort = effort;
            copy.maxStartShare = 1;
            copy.runner = this;
        });
        return new CandidateFit(candidate, settings, spent -> {}).finish();
    }

    @Override
    @SuppressWarnings("unchecked") // The job is a SimulationBatch, so T is its outcome.
    public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
        SimulationBatch batch = (SimulationBatch) job;
        for (SimulationBatch.SimulationRequest run : batch.runs()) {
            NetworkSummary summary = simulate((Friend) run.growth().rule(), batch.seed(), run.number());
            sink.accept((T) new SimulationBatch.SimulationOutcome(summary, null, 0));
        }
    }

    private NetworkSummary simulate(Friend rule, long seed, int run) {
        double[] mean = new double[Feature.keys(false).size()];
        means.accept(rule, mean);
        Draws draws = Draws.of(seed, run);
        double[] values = new double[mean.length];
        Arrays.setAll(values, i -> {
            double noise = normalReplicates && seed == TEST_SEED
                    ? normal(draws)
                    : 1 - 2 * (Integer.bitCount(run & (i + 1)) % 2);
            double deviations = mean[i] + noise * Math.sqrt(variance.applyAsDouble(rule));
            return moved(
                    Feature.ALL.get(i),
                    deviations * (i < Feature.fittedKeys(false).size() ? FITTED_SD : HELD_OUT_SD));
        });
        return new NetworkSummary(
                OBSERVED.vertices(),
                Arrays.copyOf(values, Feature.ALL.size()),
                OBSERVED.degrees(),
                OBSERVED.fractions());
    }

    private static double normal(Draws draws) {
        return Math.sqrt(-2 * Math.log1p(-draws.nextDouble())) * Math.cos(2 * Math.PI * draws.nextDouble());
    }

    /** The observed value, moved by this much under the transformation that the manual gives. */
    private static double moved(Feature feature, double change) {
        double value = OBSERVED.value(feature);
        return switch (feature) {
            case MEAN_LOG_DEGREE, SD_LOG_DEGREE, ASSORTATIVITY -> value + change;
            case CLUSTERING, LEAVES -> Math.pow(Math.sqrt(value) + change, 2);
            default -> {
                double logarithm = Math.log1p(value) + change;
                yield Math.copySign(Math.expm1(Math.abs(logarithm)), logarithm);
            }
        };
    }
}
