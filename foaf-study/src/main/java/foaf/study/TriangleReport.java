package foaf.study;

import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.Numbers;
import foaf.stats.Measurements;
import foaf.stats.inference.Estimate;
import foaf.stats.inference.TriangleMonteCarlo;
import foaf.stats.inference.TriangleTest;
import foaf.study.support.KeyValueLines;
import foaf.study.support.MonitoredRunner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The triangle test for {@code friend} with a fixed nq, with its verdict, as {@code foaf test} gives it. For nq=1 it is
 * the paper's test, which is exact. For a larger nq it is a Monte Carlo test.
 *
 * <pre>{@code
 * System.out.print(TriangleReport.of(Measurements.of(network)).against(0.4).text());
 * }</pre>
 */
public final class TriangleReport implements Reportable {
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
    private record TestedValue(double q, double expected, double sd, double z, double pValue, int runs, long seed) {}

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

    /**
     * Says whether the rule with nq=1 could have grown a network, and estimates q.
     *
     * @throws BadInputException if the network is too small to test
     */
    public static TriangleReport of(Measurements measured) {
        return of(measured, 1);
    }

    /**
     * The same for any fixed nq. Above 1, only necessary conditions are checked, and the estimate is approximate.
     *
     * @throws BadInputException unless nq is a fixed number of 1 or more
     */
    public static TriangleReport of(Measurements measured, int nq) {
        return new TriangleReport(
                measured, nq, TriangleTest.of(measured), nq == 1 ? null : TriangleMonteCarlo.of(measured, nq), null);
    }

    /**
     * Also tests a value of q, which must not have been estimated from this network. For nq above 1 this simulates
     * {@link #DEFAULT_RUNS} networks with seed 1, on all cores.
     *
     * @throws BadInputException unless it is from 0 to 1
     */
    public TriangleReport against(double q) {
        return against(q, DEFAULT_RUNS, 1, Runner.local(), Monitor.SILENT);
    }

    /**
     * The same with this many simulated networks from this seed. For nq=1 only q matters.
     *
     * @throws BadInputException unless q is from 0 to 1, and any simulation has {@link TriangleMonteCarlo#MIN_RUNS} runs
     */
    public TriangleReport against(double q, int runs, long seed, Runner runner, Monitor monitor) {
        if (!(q >= 0 && q <= 1)) {
            throw new BadInputException("q must be from 0 to 1, not " + Numbers.full(q));
        }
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

    @Override
    public String text() {
        return numbers() + "\n" + verdict();
    }

    @Override
    public Map<String, @Nullable Object> json() {
        Estimate estimate = estimate();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("vertices", measured.vertices());
        json.put("edges", measured.edges());
        json.put("triangles", test.triangles());
        json.put("possible", obstacles().isEmpty());
        json.put("obstacles", obstacles());
        json.put("q_estimate", estimate.value());
        json.put("q_low", estimate.low());
        json.put("q_high", estimate.high());
        json.put("q", tested == null ? null : tested.q());
        json.put("expected_triangles", tested == null ? Double.NaN : tested.expected());
        json.put("z", tested == null ? Double.NaN : tested.z());
        json.put("p_value", pValue());
        json.put("nq", nq);
        json.put("method", monteCarlo == null ? "exact" : "monte-carlo");
        json.put("triangles_sd", tested == null ? Double.NaN : tested.sd());
        json.put("runs", tested == null ? 0 : tested.runs());
        json.put("seed", tested == null || tested.runs() == 0 ? null : tested.seed());
        return json;
    }

    private List<String> obstacles() {
        return monteCarlo == null ? test.obstacles() : monteCarlo.obstacles();
    }

    private Estimate estimate() {
        return monteCarlo == null ? test.q() : new Estimate(monteCarlo.q(), Double.NaN, Double.NaN);
    }

    private KeyValueLines numbers() {
        boolean approximate = monteCarlo != null && !Double.isNaN(monteCarlo.q());
        KeyValueLines lines = new KeyValueLines()
                .add("vertices", Integer.toString(measured.vertices()))
                .add("edges", Long.toString(measured.edges()))
                .add("triangles", Long.toString(test.triangles()))
                .add("possible", !obstacles().isEmpty() ? "no" : monteCarlo == null ? "yes" : "not ruled out")
                .add(
                        "q_estimate",
                        KeyValueLines.withInterval(estimate(), "exact 95% interval")
                                + (approximate ? " (approximate, from the edges)" : ""));
        if (tested == null) {
            return lines;
        }
        boolean simulated = tested.runs() > 0;
        String spread = simulated ? " (simulated, with sd " + Numbers.rounded(tested.sd(), 3) + ")" : "";
        String method = simulated && tested.pValue() > 0
                ? " (Monte Carlo, " + tested.runs() + " runs, seed " + tested.seed() + ")"
                : "";
        return lines.add("q", Numbers.full(tested.q()))
                .add("expected_triangles", Numbers.brief(tested.expected()) + spread)
                .add("z", Numbers.rounded(tested.z(), 4))
                .add("p_value", Numbers.rounded(tested.pValue(), 4) + method);
    }

    private String verdict() {
        String family = "friend:nq=" + nq;
        if (!obstacles().isEmpty()) {
            return family + " cannot grow this network at any q:\n  " + String.join("\n  ", obstacles())
                    + "\nTry 'foaf fit' for other models.\n";
        }
        if (tested == null) {
            return family + (monteCarlo == null ? " can grow this network." : " is not ruled out.")
                    + " For a p-value, give a value of q that was not estimated from "
                    + (monteCarlo == null ? "it" : "this network") + ".\n";
        }
        String model = "friend:q=" + Numbers.full(tested.q()) + ",nq=" + nq;
        if (monteCarlo != null && !monteCarlo.obstacles(tested.q()).isEmpty()) {
            return model + " cannot grow this network: " + String.join("; ", monteCarlo.obstacles(tested.q())) + ".\n";
        }
        if (tested.pValue() > LEVEL) {
            return "The triangle count does not reject " + model + " at the 5% level. Nothing else was tested.\n";
        }
        return "The triangle count rejects " + model + " at the 5% level: there are too "
                + ((double) test.triangles() > tested.expected() ? "many" : "few") + ".\n";
    }
}
