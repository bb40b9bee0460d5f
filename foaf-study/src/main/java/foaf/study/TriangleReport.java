package foaf.study;

import foaf.core.Runner;
import foaf.core.support.Require;
import foaf.io.Numbers;
import foaf.stats.Measurements;
import foaf.stats.inference.Estimate;
import foaf.stats.inference.TriangleMonteCarlo;
import foaf.stats.inference.TriangleTest;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.support.MonitoredRunner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The triangle test for {@code friend} with a fixed nq, with its verdict, as {@code foaf test} gives it. For nq=1 it is
 * the paper's test, which is exact. For a larger nq it is a Monte Carlo test.
 */
public final class TriangleReport extends DocumentReport {
    /** The simulated networks of a Monte Carlo test, unless their number is given. */
    public static final int DEFAULT_RUNS = 999;

    private static final double LEVEL = 0.05;
    /** The edges of all simulated networks together from which a test takes about a minute. */
    private static final double SLOW_EDGES = 1e9;

    private final Measurements measured;
    private final int nq;
    private final TriangleTest test;
    private final @Nullable TriangleMonteCarlo monteCarlo;
    private final @Nullable TestedValue tested;

    /** The outcome for one q. It has no runs if nothing was simulated. */
    private record TestedValue(double q, double expected, double sd, double z, double pValue, int runs, long seed) {
        static final TestedValue NONE =
                new TestedValue(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, 0);
    }

    private TriangleReport(
            Measurements measured,
            int nq,
            TriangleTest test,
            @Nullable TriangleMonteCarlo monteCarlo,
            @Nullable TestedValue tested) {
        this.measured = measured;
        this.nq = nq;
        this.test = test;
        this.monteCarlo = monteCarlo;
        this.tested = tested;
    }

    /** Says whether the rule with nq=1 could have grown a network, and estimates q. */
    public static TriangleReport of(Measurements measured) {
        return of(measured, 1);
    }

    /** The same for any fixed nq. Above 1, only necessary conditions are checked, and the estimate is approximate. */
    public static TriangleReport of(Measurements measured, int nq) {
        return new TriangleReport(
                measured, nq, TriangleTest.of(measured), nq == 1 ? null : TriangleMonteCarlo.of(measured, nq), null);
    }

    /**
     * Also tests a value of q, which must not have been estimated from this network. For nq above 1 this simulates
     * {@link #DEFAULT_RUNS} networks with seed 1, on all cores.
     */
    public TriangleReport against(double q) {
        return against(q, DEFAULT_RUNS, 1, Runner.local(), Monitor.SILENT);
    }

    /** The same with this many simulated networks from this seed. For nq=1 only q matters. */
    public TriangleReport against(double q, int runs, long seed, Runner runner, Monitor monitor) {
        Require.that(q >= 0 && q <= 1, "q must be from 0 to 1, not " + Numbers.full(q));
        TestedValue outcome;
        if (monteCarlo == null) {
            double sd = Math.sqrt((measured.vertices() - 3) * q * (1 - q));
            outcome = new TestedValue(q, test.expectedTriangles(q), sd, test.z(q), test.pValue(q), 0, seed);
        } else {
            if (nq < measured.vertices() && (double) runs * measured.vertices() * (1 + q * nq) > SLOW_EDGES) {
                monitor.note("simulating " + runs + " networks of this size may take minutes; fewer runs give a"
                        + " coarser p-value, which is as valid");
            }
            TriangleMonteCarlo.Ranked ranked =
                    monteCarlo.against(q, runs, seed, new MonitoredRunner(runner, monitor, "runs"));
            double z = ranked.sd() > 0 ? ((double) test.triangles() - ranked.mean()) / ranked.sd() : Double.NaN;
            outcome = new TestedValue(q, ranked.mean(), ranked.sd(), z, ranked.pValue(), ranked.runs(), seed);
        }
        return new TriangleReport(measured, nq, test, monteCarlo, outcome);
    }

    /** The paper's exact test of this network. It is for nq=1, whatever the nq of this report. */
    public TriangleTest test() {
        return test;
    }

    /** The p-value of the q that was tested, or NaN if none was. */
    public double pValue() {
        return tested == null ? Double.NaN : tested.pValue();
    }

    private List<String> obstacles() {
        return monteCarlo == null ? test.obstacles() : monteCarlo.obstacles();
    }

    @Override
    Document document() {
        Estimate q = monteCarlo == null ? test.q() : new Estimate(monteCarlo.q(), Double.NaN, Double.NaN);
        String approximate = monteCarlo == null || Double.isNaN(q.value()) ? "" : " (approximate, from the edges)";
        boolean possible = obstacles().isEmpty();
        TestedValue value = tested == null ? TestedValue.NONE : tested;
        Document document = new Document()
                .field("vertices", measured.vertices())
                .field("edges", measured.edges())
                .field("triangles", test.triangles())
                .field("possible", possible, !possible ? "no" : monteCarlo == null ? "yes" : "not ruled out")
                .value("obstacles", obstacles())
                .field("q_estimate", q.value(), Prose.withInterval(q, "exact 95% interval") + approximate)
                .value("q_low", q.low())
                .value("q_high", q.high())
                .value("q", tested == null ? null : tested.q())
                .value("expected_triangles", value.expected())
                .value("z", value.z())
                .value("p_value", value.pValue())
                .value("nq", nq)
                .value("method", monteCarlo == null ? "exact" : "monte-carlo")
                .value("triangles_sd", value.sd())
                .value("runs", value.runs())
                .value("seed", value.runs() == 0 ? null : value.seed());
        if (tested != null) {
            String spread = value.runs() > 0 ? " (simulated, with sd " + Numbers.rounded(value.sd(), 3) + ")" : "";
            String method = value.runs() > 0 && value.pValue() > 0
                    ? " (Monte Carlo, " + value.runs() + " runs, seed " + value.seed() + ")"
                    : "";
            document.line("q", Numbers.full(value.q()))
                    .line("expected_triangles", Numbers.brief(value.expected()) + spread)
                    .line("z", Numbers.rounded(value.z(), 4))
                    .line("p_value", Numbers.rounded(value.pValue(), 4) + method);
        }
        return document.list("friend:nq=" + nq + " cannot grow this network at any q:", obstacles())
                .paragraph(possible ? verdict() : "A fit of other models may do better.");
    }

    private String verdict() {
        if (tested == null) {
            return "friend:nq=" + nq + (monteCarlo == null ? " can grow this network." : " is not ruled out.")
                    + " For a p-value, give a value of q that was not estimated from "
                    + (monteCarlo == null ? "it." : "this network.");
        }
        String model = "friend:q=" + Numbers.full(tested.q()) + ",nq=" + nq;
        if (monteCarlo != null && !monteCarlo.obstacles(tested.q()).isEmpty()) {
            return model + " cannot grow this network: " + String.join("; ", monteCarlo.obstacles(tested.q())) + ".";
        } else if (tested.pValue() > LEVEL) {
            return "The triangle count does not reject " + model + " at the 5% level. Nothing else was tested.";
        }
        return "The triangle count rejects " + model + " at the 5% level: there are too "
                + ((double) test.triangles() > tested.expected() ? "many." : "few.");
    }
}
