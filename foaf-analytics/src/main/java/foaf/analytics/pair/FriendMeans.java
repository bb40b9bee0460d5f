package foaf.analytics.pair;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Means over the neighbours of a vertex, as functions of its degree. They are computed on two grids, of which the
 * coarse one has twice the growth of spacing and twice the time step. Richardson extrapolation then removes the
 * first-order error.
 */
record FriendMeans(PairState fine, PairState coarse) {

    /** m(k), the mean of w over the neighbours. */
    DoubleUnaryOperator weight() {
        return extrapolated(state -> state.weight.clone());
    }

    /** The mean number of neighbours that a vertex has in common with one of its neighbours. */
    DoubleUnaryOperator common() {
        return extrapolated(state -> state.rowMeans(state.common::unsafe_get));
    }

    DoubleUnaryOperator degree() {
        return extrapolated(state -> state.rowMeans((k, l) -> state.grid.degree(l)));
    }

    private DoubleUnaryOperator extrapolated(Function<PairState, double[]> mean) {
        double[] onFine = mean.apply(fine);
        double[] onCoarse = mean.apply(coarse);
        DegreeGrid fineGrid = fine.grid;
        DegreeGrid coarseGrid = coarse.grid;
        return degree -> extrapolate(fineGrid.interpolate(onFine, degree), coarseGrid.interpolate(onCoarse, degree));
    }

    /**
     * Returns 2·fine − coarse, with the correction capped at a quarter of {@code fine}. A larger difference means that
     * the error is not yet of first order, so extrapolating it would be unsafe.
     */
    static double extrapolate(double fine, double coarse) {
        return fine + Math.max(-fine / 4, Math.min(fine / 4, fine - coarse));
    }
}
