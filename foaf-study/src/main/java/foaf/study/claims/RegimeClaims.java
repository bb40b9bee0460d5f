package foaf.study.claims;

import static foaf.study.claims.Evidence.brief;
import static foaf.study.claims.Evidence.percent;

import foaf.analytics.Expected;
import foaf.analytics.Regime;
import foaf.analytics.Theory;
import foaf.core.Count;
import foaf.core.rules.Friend;
import foaf.stats.Accumulator;
import foaf.stats.Measurements;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** How edges and triangles grow with all friends. Simulation checks the exact counts at a small size. */
final class RegimeClaims {
    private static final int SMALL = 60;
    private static final int RUNS = 1000;
    private static final long LARGE = 100_000_000_000L;
    /** A missing or extra factor ln n would show as 9% over the last decade. */
    private static final double TOLERANCE = 0.05;

    /** The exact counts at the small size, the large size and ten times that, and the simulated ones. */
    private record RegimePoint(double q, List<Map<String, Expected>> exact, Accumulator edges, Accumulator triangles) {
        double count(String name, int size) {
            return Objects.requireNonNull(exact.get(size).get(name)).mean();
        }

        /** The relative excess of the count's growth over that of a regime, from n = 10^11 to 10^12. */
        double drift(String name, Regime regime) {
            double logs = StrictMath.log(10.0 * LARGE) / StrictMath.log((double) LARGE);
            double predicted = StrictMath.pow(10, regime.exponent()) * StrictMath.pow(logs, regime.logPower());
            return count(name, 2) / count(name, 1) / predicted - 1;
        }
    }

    static List<TestedClaim> test(SystemUnderTest system) {
        List<RegimePoint> points = DoubleStream.of(0.3, 0.5, 0.6, 2.0 / 3, 0.8)
                .mapToObj(q -> point(system, q))
                .toList();
        Evidence edges = new Evidence(
                "edge-regimes", "With all friends, edges grow as n below q=1/2, as n ln n at 1/2 and as n^(2q) above.");
        Evidence triangles = new Evidence(
                "triangle-regimes",
                "With all friends, triangles grow as the edges do below q=2/3, as n^(4/3) ln n at 2/3 and as n^(3q^2)"
                        + " above.");
        return List.of(
                regimes(edges, "edges", points, system::edgeRegime),
                misprint(system, points.get(points.size() - 1)),
                regimes(triangles, "triangles", points, system::triangleRegime));
    }

    private static RegimePoint point(SystemUnderTest system, double q) {
        Friend rule = new Friend(q, Count.ALL);
        Theory theory = Theory.of(rule);
        RegimePoint point = new RegimePoint(
                q,
                List.of(theory.counts(SMALL), theory.counts(LARGE), theory.counts(10 * LARGE)),
                new Accumulator(),
                new Accumulator());
        SystemUnderTest.repeat(system.growth("regimes" + brief(q), rule), SMALL, RUNS, network -> {
            point.edges().add((double) network.edges());
            point.triangles().add((double) Measurements.of(network).triangles());
        });
        return point;
    }

    private static TestedClaim regimes(
            Evidence evidence, String name, List<RegimePoint> points, DoubleFunction<Regime> claimed) {
        evidence.append("From n=1e11 to 1e12 the exact count over the claimed order changes by");
        double worst = 0;
        for (RegimePoint point : points) {
            double drift = point.drift(name, claimed.apply(point.q()));
            evidence.require(Math.abs(drift) < TOLERANCE)
                    .append("# at q=#,", Math.abs(drift) < 1e-4 ? "under 0.01%" : percent(drift), point.q());
            Accumulator simulated = name.equals("edges") ? point.edges() : point.triangles();
            worst = Math.max(worst, evidence.compare(simulated, point.count(name, 0)));
        }
        return evidence.append("against a limit of #.", percent(TOLERANCE))
                .append(
                        "At n=#, the means of # networks for each q are within # standard errors of it.",
                        SMALL,
                        RUNS,
                        brief(worst))
                .conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim misprint(SystemUnderTest system, RegimePoint dense) {
        double measured = StrictMath.log10(dense.count("edges", 2) / dense.count("edges", 1));
        return new Evidence("dense-edge-exponent", "The introduction gives the edges above q=1/2 as of order t^(2p).")
                .require(Math.abs(dense.drift("edges", system.edgeRegime(dense.q()))) < TOLERANCE)
                .append(
                        "At q=#, p=1 the exact count has the exponent #. The right form is t^(2q).",
                        dense.q(),
                        measured)
                .conclude(Math.abs(dense.drift("edges", new Regime(2, 0))) > TOLERANCE);
    }
}
