package foaf.analytics;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Iterates a master equation to any size, by adaptive truncation and {@link Uniformisation}.
 *
 * <p>Time is cut into stages over which high degrees grow by about a fifth. Each stage picks a highest degree from the
 * present tail, and is done again with a higher one if it loses more than its part of the tolerance.
 */
final class DegreeSolver {
    /** The most that is ever dropped from the ends of a binomial law, however rare its degree. */
    private static final double COARSEST = 1e-5;

    private final long end;
    private final WorkLimit limit;
    /** The mass that may be lost while the logarithm of the size grows by 1. */
    private final double lossRate;

    private MasterEquation equation;
    private DMatrixRMaj state;
    private long time;
    private double allowedLoss;

    private DegreeSolver(MasterEquation equation, Start start, long end, Settings settings) {
        this.equation = equation;
        this.end = end;
        time = start.vertices();
        state = initial(start, settings.clustering());
        // Small networks are cheap, so they are solved far inside the tolerance.
        double aim = Math.max(1e-19, settings.tolerance() * Math.min(0.9, StrictMath.pow((double) end / 1e6, 3)));
        lossRate = aim / Math.max(1, StrictMath.log((double) end / (double) time));
        limit = new WorkLimit(settings, end, lossRate);
    }

    static DegreeLaw solve(MasterEquation equation, Start start, long size, Settings settings) {
        DegreeSolver solver = new DegreeSolver(equation, start, size, settings);
        while (solver.time < size) {
            solver.stage();
        }
        DMatrixRMaj state = solver.state;
        double[] triangles = settings.clustering()
                ? Arrays.copyOfRange(state.data, state.numCols, 2 * state.numCols - 1)
                : new double[0];
        return new DegreeLaw(solver.shares(), triangles, lost(state), equation.exact());
    }

    private static DMatrixRMaj initial(Start start, boolean clustering) {
        DMatrixRMaj state =
                new DMatrixRMaj(clustering ? 2 : 1, start.degrees().max().orElseThrow() + 2);
        start.degrees().forEach(degree -> state.add(0, degree, 1));
        if (clustering) {
            long[] through = start.trianglesThrough();
            for (int vertex = 0; vertex < through.length; vertex++) {
                state.add(1, start.degree(vertex), (double) through[vertex]);
            }
        }
        CommonOps_DDRM.divide(state, start.vertices());
        return state;
    }

    private void stage() {
        equation = equation.given(shares());
        long until = WorkLimit.stageEnd(equation, time, end);
        double span = StrictMath.log((double) until / (double) time);
        double budget = lossRate * span;
        allowedLoss += budget;
        double[] above = sharesFrom();
        int top = above.length - 1;
        while (top > 0 && above[top] < budget / 4) {
            top--;
        }
        double stretch = StrictMath.exp(equation.slope() * span);
        for (int caution = 1; ; caution *= 2) {
            long wanted = (long) (top * stretch * (1 + (caution - 1) / 16.0)) + 12L * caution;
            int maxDegree = (int) Math.min(wanted, Math.min(until - 1, state.numCols - 2 + until - time));
            limit.admit(equation, time, maxDegree);
            double slack = budget / 100 / caution / caution;
            double coarsest = COARSEST / caution / caution;
            // Rare degrees can spare more of their binomial ends. A degree's share comes from those a stretch below.
            Generator generator = new Generator(
                    equation,
                    maxDegree,
                    k -> Math.min(
                            coarsest, slack / above[(int) Math.min(above.length - 1, Math.max(0, k / stretch - 12))]));
            DMatrixRMaj next = Uniformisation.advance(
                    generator, WorkLimit.rate(equation, maxDegree), resized(maxDegree), time, until, slack);
            if (lost(next) <= allowedLoss) {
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

    /** For each degree, the share of it and all above. */
    private double[] sharesFrom() {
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
