package foaf.study.claims;

import foaf.analytics.PairLaw;
import foaf.analytics.PaperFormulas;
import foaf.analytics.Regime;
import foaf.analytics.Theory;
import foaf.core.AttachmentRule;
import foaf.core.Draws;
import foaf.core.Growth;
import foaf.core.Network;
import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** The growth rules and the paper's formulas that the claims test. Unit tests override one with a wrong version. */
class SystemUnderTest implements Serializable {
    private static final long serialVersionUID = 1;

    private final long seed;

    SystemUnderTest(long seed) {
        this.seed = seed;
    }

    AttachmentRule implementation(AttachmentRule rule) {
        return rule;
    }

    /** A growth whose draws are independent of those of any other experiment. */
    final Growth growth(String experiment, AttachmentRule rule) {
        return Growth.of(implementation(rule)).from(rule.start()).seed(Draws.derive(seed, experiment.hashCode()));
    }

    static void repeat(Growth growth, int vertices, int runs, Consumer<Network> measure) {
        for (int run = 0; run < runs; run++) {
            measure.accept(growth.run(run).grow(vertices));
        }
    }

    double[] generatorRow(double q, int degree) {
        return PaperFormulas.generatorRow(q, degree);
    }

    double stationaryThreshold() {
        return PaperFormulas.STATIONARY_THRESHOLD;
    }

    double tailExponent(double q) {
        return PaperFormulas.tailExponent(q);
    }

    Regime edgeRegime(double q) {
        return new Regime(Math.max(1, 2 * q), q == 0.5 ? 1 : 0);
    }

    Regime triangleRegime(double q) {
        return q < 2.0 / 3 ? edgeRegime(q) : new Regime(3 * q * q, q == 2.0 / 3 ? 1 : 0);
    }

    double meanFieldShare(double q, int nq, double degree) {
        return PaperFormulas.meanFieldShare(q, nq, degree);
    }

    double meanFieldExponent(double q, int nq) {
        return PaperFormulas.meanFieldExponent(q, nq);
    }

    PairLaw pairs(AttachmentRule rule) {
        return Theory.of(rule).stationaryPairs();
    }

    IntToDoubleFunction triangleLaw(double q, int n) {
        return PaperFormulas.triangleLaw(q, n);
    }

    double hubTriangles(int nq, double degree) {
        return PaperFormulas.hubTriangles(nq, degree);
    }

    double hubClustering(int nq, double degree) {
        return PaperFormulas.hubClustering(nq, degree);
    }
}
