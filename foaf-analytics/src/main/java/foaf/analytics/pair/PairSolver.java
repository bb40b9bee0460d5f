package foaf.analytics.pair;

import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import java.util.function.DoubleUnaryOperator;

/** Solves the pair equations at a given size or in the limit, on a fine and a coarse grid for extrapolation. */
public final class PairSolver {
    private static final double TOP_DEGREE = 1e9;

    /** If a time step would add at most this many vertices, a single vertex is added by an explicit step instead. */
    private static final int SINGLE_STEPS = 3;

    private static final int MAX_ROUNDS = 300;
    private static final double TOLERANCE = 1e-6;

    /** The test of convergence ignores the nodes that hold less than this fraction of the vertices. */
    private static final double RARE = 1e-13;

    private final PairEquations fine;
    private final PairEquations coarse;
    private final FriendMeans means;

    /**
     * The stationary solution, with β, the limit of m at high degrees.
     *
     * @param lowBeta β if the rates are too high by the fraction {@link HubLimit#MARGIN}
     * @param highBeta β if they are too low by that fraction
     */
    public record PairLimit(PairSolution solution, double lowBeta, double beta, double highBeta) {}

    private PairSolver(LinkLaw law, Network start, Resolution resolution, double top) {
        fine = equations(law, start, new DegreeGrid(resolution.wholeDegrees(), resolution.growth(), top));
        coarse = equations(law, start, new DegreeGrid(resolution.wholeDegrees(), 2 * resolution.growth(), top));
        means = new FriendMeans(fine.state, coarse.state);
    }

    private static PairEquations equations(LinkLaw law, Network start, DegreeGrid grid) {
        return new PairEquations(StartingPairs.of(start, new LinkTables(law, grid)));
    }

    public static PairSolution at(LinkLaw law, Network start, long n) {
        double top = Math.min(TOP_DEGREE, (double) n);
        Resolution resolution = Resolution.forSize(law, start, n);
        PairSolver solver = new PairSolver(law, start, resolution, top);
        DegreeChain chain = new DegreeChain(law, start, top);
        DoubleUnaryOperator weight = solver.means.weight();
        for (long size = start.vertices(); size < n; ) {
            Runner.checkInterrupt();
            double stage = resolution.stage(StrictMath.log((double) size / start.vertices()));
            size = solver.grow(size, Math.min(n - size, (long) ((double) size * StrictMath.expm1(stage))));
            DoubleUnaryOperator before = weight;
            weight = solver.means.weight();
            chain.growTo(size, before, weight);
        }
        return chain.solution(solver.means);
    }

    /** Advances both grids by this many vertices, or by just one if they are few. Returns the new size. */
    private long grow(long size, long added) {
        if (added <= SINGLE_STEPS) {
            fine.addVertex(size);
            coarse.addVertex(size);
            return size + 1;
        }
        double logTime = StrictMath.log1p((double) added / ((double) size + 0.5));
        fine.advance(logTime / 2);
        fine.advance(logTime / 2);
        coarse.advance(logTime);
        return size + added;
    }

    /** The stationary solution, which is the same from every starting graph. */
    public static PairLimit limit(LinkLaw law) {
        PairSolver solver = new PairSolver(law, Network.complete(law.nq() + 2), Resolution.forLimit(law), TOP_DEGREE);
        iterateToConvergence(solver.coarse);
        iterateToConvergence(solver.fine);
        return new PairLimit(
                DegreeChain.limit(law, TOP_DEGREE, solver.means),
                solver.beta(1 - HubLimit.MARGIN),
                solver.beta(1),
                solver.beta(1 + HubLimit.MARGIN));
    }

    private static void iterateToConvergence(PairEquations equations) {
        PairState state = equations.state;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Runner.checkInterrupt();
            double[] before = state.weight.clone();
            equations.advance(Double.POSITIVE_INFINITY);
            double change = 0;
            for (int k = 1; k < state.active; k++) {
                double moved = state.grid.degree(k) * Math.abs(state.weight[k] - before[k]) / state.rate(k);
                change = Math.max(change, state.shares[k] > RARE ? moved : 0);
            }
            // With a small q the rates converge at once, while the pairs need more rounds. So do not stop early.
            if (round > 20 && change < TOLERANCE) {
                return;
            }
        }
        throw unsettled();
    }

    static TooLargeException unsettled() {
        return new TooLargeException("the pair equations settle too slowly for this model; give a size instead");
    }

    private double beta(double multiple) {
        return FriendMeans.extrapolate(new HubLimit(fine).beta(multiple), new HubLimit(coarse).beta(multiple));
    }
}
