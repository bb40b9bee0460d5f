package foaf.study.claims;

import static foaf.study.claims.Evidence.brief;

import foaf.core.Growth;
import foaf.core.rules.Friend;
import foaf.stats.Accumulator;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The number of triangles for a fixed nq. */
final class TriangleClaims {
    private static final double Q = 0.3;
    private static final int[] NQ_VALUES = {2, 3, 6};
    /** An upper bound on the constant of the Berry-Esseen theorem. */
    private static final double BERRY_ESSEEN = 0.5;

    static List<TestedClaim> test(SystemUnderTest system) {
        return List.of(bounds(system), limits(system), binomial(system), largeNumbers(system), centralLimit(system));
    }

    private static long triangles(Growth growth, int n) {
        return Measurements.of(growth.grow(n)).triangles();
    }

    private static TestedClaim bounds(SystemUnderTest system) {
        int runs = 10;
        int mostSteps = 20;
        int outside = 0;
        int abovePrinted = 0;
        for (int nq : NQ_VALUES) {
            long most = nq + nq * (nq - 1L) / 2;
            for (int run = 0; run < runs; run++) {
                Growth growth = system.growth("bounds" + nq, new Friend(1, nq)).run(run);
                long initial = triangles(growth, nq + 2);
                for (long steps = 1; steps <= mostSteps; steps++) {
                    long gained = triangles(growth, nq + 2 + (int) steps) - initial;
                    outside += gained < nq * steps || gained > most * steps ? 1 : 0;
                    abovePrinted += steps == 1 && gained > most * (steps - 1) ? 1 : 0;
                }
            }
        }
        return new Evidence(
                        "triangle-bounds",
                        "For q=1 and t0=nq+2, the expected Δ(t+1) - Δ(t0) lies between nq (t-t0) and (nq + C(nq,2)) (t-t0).")
                .require(outside == 0)
                .append(
                        "At the first step # of # networks with nq=2, 3 and 6 exceed the printed upper bound,",
                        abovePrinted,
                        runs * NQ_VALUES.length)
                .append("which counts one step too few. With Δ(t) in place of Δ(t+1), # of their", outside)
                .append(
                        "# counts over the first # steps lie outside the bounds.",
                        runs * NQ_VALUES.length * mostSteps,
                        mostSteps)
                .conclude(abovePrinted == runs * NQ_VALUES.length);
    }

    private static TestedClaim limits(SystemUnderTest system) {
        int n = 10_000;
        Evidence evidence = new Evidence(
                        "triangle-limits",
                        "For q=1, triangles grow linearly: Δ(t)/t ends up between nq and nq + C(nq,2).")
                .append("At n=#, Δ/n is", n);
        for (int nq : NQ_VALUES) {
            double each = (double) triangles(system.growth("limits" + nq, new Friend(1, nq)), n) / n;
            int most = nq + nq * (nq - 1) / 2;
            evidence.require(each >= nq && each <= most)
                    .append(
                            "# for nq=# (bounds # and #)#",
                            each,
                            nq,
                            nq,
                            most,
                            nq == NQ_VALUES[NQ_VALUES.length - 1] ? "." : ",");
        }
        return evidence.conclude(ClaimVerdict.HOLDS);
    }

    private static long[] sample(SystemUnderTest system, String experiment, int n, int runs) {
        Growth growth = system.growth(experiment, new Friend(Q, 1));
        return LongStream.range(0, runs)
                .map(run -> triangles(growth.run(run), n))
                .toArray();
    }

    private static TestedClaim binomial(SystemUnderTest system) {
        int n = 20;
        long[] counts = sample(system, "binomial", n, 10_000);
        IntToDoubleFunction law = system.triangleLaw(Q, n);
        double[] atMost = new double[n];
        double mean = 0;
        for (int count = 0; count < n; count++) {
            atMost[count] = law.applyAsDouble(count) + (count > 0 ? atMost[count - 1] : 0);
            mean += count * law.applyAsDouble(count);
        }
        Accumulator simulated = new Accumulator();
        LongStream.of(counts).forEach(count -> simulated.add((double) count));
        Evidence evidence = new Evidence("triangle-binomial", "For nq=1, Δ(t) - 1 has the law Binomial(t-3, q).");
        evidence.append("At q=#, n=#, # networks have a mean of # triangles,", Q, n, counts.length, simulated.mean())
                .append("# standard errors from #.", brief(evidence.compare(simulated, mean)), mean)
                .compare(Histogram.of(counts), count -> atMost[Math.min(count, n - 1)], 0);
        return evidence.conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim largeNumbers(SystemUnderTest system) {
        Growth growth = system.growth("large numbers", new Friend(Q, 1));
        Evidence evidence = new Evidence("triangle-large-numbers", "For nq=1, Δ(t)/t tends to q with probability 1.")
                .append("Along one network with q=#, Δ/n is", Q);
        double worst = 0;
        for (int n = 2000; n <= 200_000; n *= 10) {
            double count = (double) triangles(growth, n);
            worst = Math.max(worst, evidence.compare(standardised(count, n)));
            evidence.append("# at n=#,", count / n, n);
        }
        return evidence.append("always within # standard deviations of q.", brief(worst))
                .conclude(ClaimVerdict.HOLDS);
    }

    private static double standardised(double triangles, int n) {
        return (triangles - Q * n) / Math.sqrt(n * Q * (1 - Q));
    }

    private static TestedClaim centralLimit(SystemUnderTest system) {
        int n = 400;
        long[] counts = sample(system, "central limit", n, 2000);
        Accumulator scores = new Accumulator();
        LongStream.of(counts).forEach(count -> scores.add(standardised((double) count, n)));
        Evidence evidence = new Evidence(
                "triangle-central-limit", "For nq=1, (Δ(t) - qt)/sqrt(t q (1-q)) tends to the standard normal law.");
        // At a finite size the mean is 1 + q (n-3) and the variance (n-3) q (1-q).
        double meanScore = evidence.compare(scores, standardised(1 + Q * (n - 3), n));
        double sdScore = evidence.compare((scores.sd() - Math.sqrt((n - 3.0) / n)) * Math.sqrt(2.0 * counts.length));
        double tolerance = BERRY_ESSEEN * (Q * Q + (1 - Q) * (1 - Q)) / Math.sqrt((n - 3) * Q * (1 - Q));
        evidence.append("At q=#, n=#, # networks give a mean of #", Q, n, counts.length, brief(scores.mean()))
                .append(
                        "and a standard deviation of #, both within # standard errors.",
                        scores.sd(),
                        brief(Math.max(meanScore, sdScore)))
                .compare(
                        Histogram.of(counts),
                        count -> new NormalDistribution(null, 0, 1).cumulativeProbability(standardised(count + 0.5, n)),
                        tolerance);
        return evidence.conclude(ClaimVerdict.HOLDS);
    }
}
