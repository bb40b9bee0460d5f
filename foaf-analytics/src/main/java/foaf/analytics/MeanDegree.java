package foaf.analytics;

import foaf.analytics.numeric.Window;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The mean degree under the {@link MeanField} equation without replacement, found without the degree table. All targets
 * from degree nq on offer nq friends, so the shares below nq, the share of the rest and the mean degree form a closed
 * system, whose size does not grow with n.
 *
 * <p>A state holds those nq + 1 shares, then the mean degree, then what {@link Uniformisation} dropped.
 */
final class MeanDegree {
    /** A step takes up to nq^2 / 2 multiplications, and with a larger nq a short degree table can be cheaper. */
    private static final int LARGEST_NQ = 200;

    /** The mass that a step may leave out. */
    private static final double NEGLIGIBLE = 1e-13;

    private final int nq;
    private final int mean;
    private final Window[] offers;
    private final double[] kept;
    private MeanField equation;

    private MeanDegree(MeanField equation) {
        this.equation = equation;
        nq = equation.saturationDegree();
        mean = nq + 1;
        offers = new Window[nq + 1];
        Arrays.setAll(offers, degree -> equation.kept(degree, NEGLIGIBLE));
        kept = new double[nq + 1];
    }

    static boolean isCheap(MeanField equation) {
        return equation.saturationDegree() <= LARGEST_NQ;
    }

    static double solve(MeanField equation, Start start, long size) {
        return new MeanDegree(equation).solve(start, size);
    }

    private double solve(Start start, long size) {
        double[] initial = new double[mean + 2];
        start.degrees().forEach(degree -> initial[Math.min(degree, nq)]++);
        initial[mean] = 2 * start.edges();
        Arrays.setAll(initial, i -> initial[i] / start.vertices());
        DMatrixRMaj state = DMatrixRMaj.wrap(1, initial.length, initial);
        // The slope changes at the same sizes as in DegreeSolver, so this is the mean of its table.
        for (long time = start.vertices(); time < size; ) {
            equation = equation.given(links(state.data), state.data[mean]);
            long until = WorkLimit.stageEnd(equation, time, size);
            state = Uniformisation.advance(this::step, WorkLimit.rate(equation, nq), state, time, until, NEGLIGIBLE);
            time = until;
        }
        return state.data[mean];
    }

    private double links(double[] shares) {
        double links = 0;
        for (int k = 1; k <= nq; k++) {
            links += equation.links(k) * shares[k];
        }
        return links;
    }

    private void step(DMatrixRMaj state, double length, DMatrixRMaj next) {
        double[] x = state.data;
        double p = equation.p();
        double slope = equation.slope();
        Arrays.fill(kept, 0);
        for (int k = 0; k <= nq; k++) {
            if (x[k] * nq > NEGLIGIBLE) {
                offers[k].addTo(kept, x[k]);
            }
        }
        double rising = 0;
        for (int k = 0; k < nq; k++) {
            double leaving = (p + slope * k) * x[k];
            next.data[k] = x[k] + length * (rising - leaving + (1 - p) * kept[k] - x[k]);
            rising = leaving + p * kept[k];
        }
        next.data[nq] = x[nq] + length * (rising + kept[nq] - x[nq]);
        // Old vertices gain p + slope * mean links in all, and the newcomer has p + links.
        next.data[mean] = x[mean] + length * (2 * p + slope * x[mean] + links(x) - x[mean]);
    }
}
