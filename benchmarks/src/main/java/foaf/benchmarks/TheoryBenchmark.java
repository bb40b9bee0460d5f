package foaf.benchmarks;

import foaf.analytics.DegreeLaw;
import foaf.analytics.PaperFormulas;
import foaf.analytics.Theory;
import foaf.core.Count;
import foaf.core.rules.Friend;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The expected degrees for all friends at q = 0.3 and n = 1000. */
public class TheoryBenchmark extends SingleShots {
    private static final double Q = 0.3;
    private static final int SIZE = 1000;

    @Benchmark
    @Warmup(iterations = 200)
    @Measurement(iterations = 51)
    public DegreeLaw solver() {
        return Theory.of(new Friend(Q, Count.ALL)).withoutClustering().degrees(SIZE);
    }

    /** The recursion as printed: A(t) = I + Q/(t+1) is formed densely at each step, from a Q that is made once. */
    @Benchmark
    public DMatrixRMaj dense() {
        DMatrixRMaj generator = new DMatrixRMaj(SIZE, SIZE);
        for (int degree = 1; degree < SIZE - 1; degree++) {
            double[] row = PaperFormulas.generatorRow(Q, degree);
            System.arraycopy(row, 0, generator.data, degree * SIZE, row.length);
        }
        DMatrixRMaj shares = new DMatrixRMaj(1, 3);
        shares.set(0, 2, 1);
        for (int t = 3; t < SIZE; t++) {
            DMatrixRMaj step = CommonOps_DDRM.extract(generator, 0, t, 0, t + 1);
            CommonOps_DDRM.scale(1.0 / (t + 1), step);
            for (int k = 0; k < t; k++) {
                step.add(k, k, 1);
            }
            shares = CommonOps_DDRM.mult(shares, step, new DMatrixRMaj(1, t + 1));
        }
        return shares;
    }

    /** A ratio of times means something only if both give the same answer. */
    @TearDown
    public void requireAgreement() {
        DegreeLaw law = solver();
        DMatrixRMaj shares = dense();
        for (int degree = 1; degree < SIZE; degree++) {
            if (Math.abs(law.share(degree) - shares.get(0, degree)) > 1e-10) {
                throw new IllegalStateException("the solver and the baseline differ at degree " + degree);
            }
        }
    }
}
