package foaf.analytics;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Solves a {@link MasterEquation} up to any size, by finite state projection (Munsky and Khammash, J. Chem. Phys. 124,
 * 044104, 2006) and {@link Uniformisation}. The shares at n vertices are those of the starting graph, of t0 vertices,
 * times the product of I + Q/s over s from t0 + 1 to n.
 *
 * <p>Q is truncated at a highest degree, and an absorbing state collects all mass that leaves. So no share is too high,
 * and the shares and the lost mass sum to 1. The sizes are cut into stages, over which high degrees grow by about a
 * fifth. Each stage picks its highest degree from the present tail, and is repeated with a higher one until the mass
 * lost so far is within {@code allowedLoss}. That bound grows with the logarithm of the size, and ends below the
 * tolerance.
 */
final class DegreeSolver {
    /** The most mass that is dropped from the tails of one binomial column of Q, however rare its degree. */
    private static final double MAX_BAND_LOSS = 1e-5;

    private final long end;
    private final WorkLimit limit;

    private MasterEquation equation;
    private DMatrixRMaj state;
    private long time;
    private double allowedLoss;

    private DegreeSolver(MasterEquation equation, StartingGraph start, long end, SolverOptions options) {
        this.equation = equation;
        this.end = end;
        time = start.vertices();
        state = initial(start, options.clustering());
        limit = new WorkLimit(options, time, end);
    }

    static DegreeLaw solve(MasterEquation equation, StartingGraph start, long size, SolverOptions options) {
        DegreeSolver solver = new DegreeSolver(equation, start, size, options);
        while (solver.time < size) {
            solver.stage();
        }
        DMatrixRMaj state = solver.state;
        double[] triangles = options.clustering()
                ? Arrays.copyOfRange(state.data, state.numCols, 2 * state.numCols - 1)
                : new double[0];
        return new DegreeLaw(solver.shares(), triangles, lost(state), equation.picksAllFriends());
    }

    private static DMatrixRMaj initial(StartingGraph start, boolean clustering) {
        DMatrixRMaj state =
                new DMatrixRMaj(clustering ? 2 : 1, start.degrees().max().orElseThrow() + 2);
        start.degrees().forEach(degree -> state.add(0, degree, 1));
        if (clustering) {
            long[] through = start.trianglesByVertex();
            for (int vertex = 0; vertex < through.length; vertex++) {
                state.add(1, start.degree(vertex), (double) through[vertex]);
            }
        }
        CommonOps_DDRM.divide(state, start.vertices());
        return state;
    }

    /** Advances by one stage, or not at all if the limit has changed the loss rate. */
    private void stage() {
        equation = equation.updated(shares());
        long until = WorkLimit.stageEnd(equation, time, end);
        double logSpan = StrictMath.log((double) until / (double) time);
        double budget = limit.lossRate() * logSpan;
        double[] tailSums = tailSums();
        int highest = tailSums.length - 1;
        while (highest > 0 && tailSums[highest] < budget / 4) {
            highest--;
        }
        double degreeGrowth = StrictMath.exp(equation.slope() * logSpan);
        for (int safetyFactor = 1; ; safetyFactor *= 2) {
            long wanted = (long) (highest * degreeGrowth * (1 + (safetyFactor - 1) / 16.0)) + 12L * safetyFactor;
            int maxDegree = (int) Math.min(wanted, Math.min(until - 1, state.numCols - 2 + until - time));
            if (!limit.charge(equation, time, maxDegree)) {
                return;
            }
            double maxDropped = budget / 100 / safetyFactor / safetyFactor;
            double maxBandLoss = MAX_BAND_LOSS / safetyFactor / safetyFactor;
            // The error of a column counts in proportion to the share of its degree, so rare degrees may drop more.
            // The vertices that reach degree k in this stage now have about degree k / degreeGrowth.
            GeneratorMatrix generator = new GeneratorMatrix(equation, maxDegree, k -> {
                int earlier = (int) Math.min(tailSums.length - 1, Math.max(0, k / degreeGrowth - 12));
                return Math.min(maxBandLoss, maxDropped / tailSums[earlier]);
            });
            Uniformisation steps =
                    new Uniformisation(WorkLimit.uniformisationRate(equation, maxDegree), time, until, maxDropped);
            boolean twoThreads = limit.takesTwoThreads(equation, time, until, maxDegree)
                    && Runtime.getRuntime().availableProcessors() > 1;
            DMatrixRMaj next = twoThreads
                    ? TrianglePipeline.advance(steps, generator, resized(maxDegree))
                    : steps.advance(generator, resized(maxDegree));
            if (lost(next) <= allowedLoss + budget) {
                allowedLoss += budget;
                state = next;
                time = until;
                return;
            }
        }
    }

    private DMatrixRMaj resized(int maxDegree) {
        DMatrixRMaj resized = new DMatrixRMaj(state.numRows, maxDegree + 2);
        int common = Math.min(maxDegree + 1, state.numCols - 1);
        CommonOps_DDRM.extract(state, 0, state.numRows, 0, common, resized, 0, 0);
        for (int k = common; k < state.numCols; k++) {
            resized.add(0, maxDegree + 1, state.get(0, k));
        }
        return resized;
    }

    private double[] shares() {
        return Arrays.copyOf(state.data, state.numCols - 1);
    }

    private double[] tailSums() {
        double[] sums = shares();
        for (int k = sums.length - 2; k >= 0; k--) {
            sums[k] += sums[k + 1];
        }
        return sums;
    }

    private static double lost(DMatrixRMaj state) {
        return state.get(0, state.numCols - 1);
    }
}
