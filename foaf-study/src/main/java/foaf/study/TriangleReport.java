package foaf.study;

import foaf.core.BadInputException;
import foaf.io.Numbers;
import foaf.stats.Measurements;
import foaf.stats.inference.Estimate;
import foaf.stats.inference.TriangleTest;
import foaf.study.support.KeyValueLines;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The paper's triangle test for {@code friend:nq=1}, with its verdict, as {@code foaf test} gives it.
 *
 * <pre>{@code
 * System.out.print(TriangleReport.of(Measurements.of(network)).against(0.4).text());
 * }</pre>
 */
public final class TriangleReport implements Reportable {
    private static final double LEVEL = 0.05;

    private final Measurements measured;
    private final TriangleTest test;
    private final @Nullable Double q;

    private TriangleReport(Measurements measured, TriangleTest test, @Nullable Double q) {
        this.measured = measured;
        this.test = test;
        this.q = q;
    }

    /**
     * Says whether the rule could have grown a network, and estimates q.
     *
     * @throws BadInputException if the network is too small to test
     */
    public static TriangleReport of(Measurements measured) {
        return new TriangleReport(measured, TriangleTest.of(measured), null);
    }

    /**
     * Also tests a value of q, which must not have been estimated from this network.
     *
     * @throws BadInputException unless it is from 0 to 1
     */
    public TriangleReport against(double q) {
        if (!(q >= 0 && q <= 1)) {
            throw new BadInputException("q must be from 0 to 1, not " + Numbers.full(q));
        }
        return new TriangleReport(measured, test, q);
    }

    public TriangleTest test() {
        return test;
    }

    @Override
    public String text() {
        return numbers() + "\n" + verdict();
    }

    @Override
    public Map<String, @Nullable Object> json() {
        Estimate estimate = test.q();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("vertices", measured.vertices());
        json.put("edges", measured.edges());
        json.put("triangles", test.triangles());
        json.put("possible", test.isPossible());
        json.put("obstacles", test.obstacles());
        json.put("q_estimate", estimate.value());
        json.put("q_low", estimate.low());
        json.put("q_high", estimate.high());
        json.put("q", q);
        json.put("expected_triangles", q == null ? Double.NaN : test.expectedTriangles(q));
        json.put("z", q == null ? Double.NaN : test.z(q));
        json.put("p_value", q == null ? Double.NaN : test.pValue(q));
        return json;
    }

    private KeyValueLines numbers() {
        KeyValueLines lines = new KeyValueLines()
                .add("vertices", Integer.toString(measured.vertices()))
                .add("edges", Long.toString(measured.edges()))
                .add("triangles", Long.toString(test.triangles()))
                .add("possible", test.isPossible() ? "yes" : "no")
                .add("q_estimate", KeyValueLines.withInterval(test.q(), "exact 95% interval"));
        return q == null
                ? lines
                : lines.add("q", Numbers.full(q))
                        .add("expected_triangles", Numbers.brief(test.expectedTriangles(q)))
                        .add("z", Numbers.rounded(test.z(q), 4))
                        .add("p_value", Numbers.rounded(test.pValue(q), 4));
    }

    private String verdict() {
        if (!test.isPossible()) {
            return "friend:nq=1 cannot grow this network at any q:\n  " + String.join("\n  ", test.obstacles())
                    + "\nTry 'foaf fit' for other models.\n";
        }
        if (q == null) {
            return "friend:nq=1 can grow this network. For a p-value, give a value of q that was not estimated from it.\n";
        }
        String model = "friend:q=" + Numbers.full(q) + ",nq=1";
        if (test.pValue(q) > LEVEL) {
            return "The triangle count does not reject " + model + " at the 5% level. Nothing else was tested.\n";
        }
        return "The triangle count rejects " + model + " at the 5% level: there are too "
                + ((double) test.triangles() > test.expectedTriangles(q) ? "many" : "few") + ".\n";
    }
}
