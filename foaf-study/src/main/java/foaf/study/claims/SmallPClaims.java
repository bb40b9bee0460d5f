package foaf.study.claims;

import static foaf.study.claims.Evidence.brief;
import static foaf.study.claims.Evidence.percent;

import foaf.core.Growth;
import foaf.core.rules.Friend;
import foaf.io.Numbers;
import foaf.stats.Accumulator;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import foaf.stats.inference.TailFit;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import java.util.Arrays;
import java.util.List;

/** What the paper reports from Levens et al. (2022) for nq=1 and q=1, where the target is linked with probability p. */
final class SmallPClaims {
    private static final int SMALL = 1000;
    private static final int LARGE = 10_000;
    private static final int RUNS = 50;
    private static final int TAIL_FROM = 16;

    // The statements are in words, so these margins are ours. Each lies over 6 standard errors from what seeds give.
    private static final double LEAST_EXPONENT = 1.4;
    private static final double DOMINANT_SHARE = 0.2;
    private static final double ORDINARY_SHARE = 0.02;
    private static final double LEAF_SHARE = 0.95;

    /** The degrees of all networks of one size, and the share of the vertices that each one's largest hub links to. */
    private record PooledRuns(Histogram degrees, Accumulator hubShare) {
        static PooledRuns of(SystemUnderTest system, double p, int n) {
            Growth growth = system.growth("small p " + Numbers.full(p), new Friend(1, 1, p, false));
            Histogram pooled = Histogram.of();
            Accumulator hubShare = new Accumulator();
            for (int run = 0; run < RUNS; run++) {
                Histogram degrees = Measurements.of(growth.run(run).grow(n)).degreeCounts();
                pooled = pooled.plus(degrees);
                hubShare.add((double) degrees.max() / n);
            }
            return new PooledRuns(pooled, hubShare);
        }

        /** NaN if there is no tail, or if it must be heavy and an exponential law fits it better. */
        double exponent(boolean heavy) {
            if (Arrays.stream(degrees.values()).filter(k -> k >= TAIL_FROM).count() < 2) {
                return Double.NaN;
            }
            TailFit fit = TailFit.of(degrees, TAIL_FROM);
            return !heavy || fit.againstExponential().logLikelihoodRatio() > 0 ? fit.alpha() : Double.NaN;
        }
    }

    static List<TestedClaim> test(SystemUnderTest system) {
        PooledRuns never = PooledRuns.of(system, 0, LARGE);
        PooledRuns rarely = PooledRuns.of(system, 0.01, LARGE);
        PooledRuns seldom = PooledRuns.of(system, 0.1, LARGE);
        PooledRuns always = PooledRuns.of(system, 1, LARGE);
        return List.of(
                tails(never.exponent(true), rarely.exponent(true), seldom.exponent(true), always.exponent(false)),
                hub(rarely, seldom, always, PooledRuns.of(system, 0.1, SMALL)),
                leaves(PooledRuns.of(system, 0, SMALL), never));
    }

    private static TestedClaim tails(double never, double rarely, double seldom, double always) {
        return new Evidence(
                        "small-p-tails",
                        "Levens et al.: with nq=1 and a probability p of linking to the target, degrees show power laws"
                                + " with empirical exponents from 1.5 upwards.")
                .require(Math.min(never, rarely) > LEAST_EXPONENT && Math.max(never, rarely) < 2)
                .require(rarely < seldom && seldom < 3 && always > 3)
                .append(
                        "At q=1, n=#, a power law fitted to the degrees from # up in # networks",
                        LARGE,
                        TAIL_FROM,
                        RUNS)
                .append(
                        "has the exponent # at p=0, # at p=0.01,",
                        Numbers.rounded(never, 3),
                        Numbers.rounded(rarely, 3))
                .append("# at p=0.1 and # at p=1.", Numbers.rounded(seldom, 3), Numbers.rounded(always, 3))
                .append(
                        "The first three must fit better than an exponential law, the first two must lie from # to 2,",
                        LEAST_EXPONENT)
                .append("and only the last may pass 3. These are fits at one size: the mean degree")
                .append("stays below 4, so no limit law can have an exponent of 2 or less.")
                .conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim hub(PooledRuns rarely, PooledRuns seldom, PooledRuns always, PooledRuns earlier) {
        double growth = 1
                + StrictMath.log(seldom.hubShare().mean() / earlier.hubShare().mean())
                        / StrictMath.log((double) LARGE / SMALL);
        return new Evidence(
                        "small-p-hub",
                        "Levens et al.: with nq=1, q=1 and p small enough, some vertices have an exceptionally high degree.")
                .require(rarely.hubShare().mean() > DOMINANT_SHARE
                        && always.hubShare().mean() < ORDINARY_SHARE)
                .append("Over # networks of # vertices, the largest hub links on average to", RUNS, LARGE)
                .append("# of all vertices at p=0.01", percent(rarely.hubShare().mean()))
                .append(
                        "(standard error #; it must be over #),",
                        percent(rarely.hubShare().se()),
                        percent(DOMINANT_SHARE))
                .append("# at p=0.1", percent(seldom.hubShare().mean()))
                .append(
                        "and # at p=1 (it must be under #).",
                        percent(always.hubShare().mean()),
                        percent(ORDINARY_SHARE))
                .append("At p=0.1 its degree grows as n^# from n=#.", brief(growth), SMALL)
                .conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim leaves(PooledRuns small, PooledRuns large) {
        double before = 1 - small.degrees().share(1);
        double after = 1 - large.degrees().share(1);
        return new Evidence("small-p-leaves", "With nq=1, q=1 and p=0, leaves become dominant as the network grows.")
                .require(after < before && after < 1 - LEAF_SHARE)
                .append("In # networks the vertices that are not leaves make up # at n=#", RUNS, percent(before), SMALL)
                .append(
                        "and # at n=#. That must fall, and end under #.",
                        percent(after),
                        LARGE,
                        percent(1 - LEAF_SHARE))
                .conclude(ClaimVerdict.HOLDS);
    }
}
