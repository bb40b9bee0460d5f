package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.cli.support.ThreadsOption;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.Numbers;
import foaf.stats.Measurements;
import foaf.stats.inference.Estimate;
import foaf.stats.inference.TriangleTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        header = "Run the paper's triangle test for nq=1.",
        description = {
            "Says whether friend:nq=1 could have grown the network at all, and estimates q from its triangles with an"
                    + " exact interval. With --q it also gives the exact binomial test and the paper's central-limit z.",
            "Take Q from outside the network: a test against the network's own estimate can never reject. To test other"
                    + " features or other models, use 'foaf fit'."
        },
        footer = {"  foaf test network.txt", "  foaf test network.txt --q 0.4 --json"})
final class TestCommand extends FoafCommand {
    private static final double LEVEL = 0.05;

    @Parameters(paramLabel = "FILE", description = "The network, or - for standard input.")
    private Path file;

    @Option(names = "--q", paramLabel = "Q", description = "The value of q to test, from 0 to 1.")
    private @Nullable Double q;

    @Mixin
    private NetworkInput input;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private Wiring wiring;

    @Override
    protected int run() throws IOException {
        if (q != null && !(q >= 0 && q <= 1)) {
            throw new BadInputException("--q must be from 0 to 1, not " + Numbers.full(q));
        }
        Runner runner = threads.runner();
        Measurements measured = Measurements.of(input.read(file, wiring, this).network(), runner);
        TriangleTest test = TriangleTest.of(measured);
        print(() -> json(measured, test), () -> numbers(measured, test) + "\n" + verdict(test));
        return DONE;
    }

    private Map<String, @Nullable Object> json(Measurements measured, TriangleTest test) {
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

    private NamedLines numbers(Measurements measured, TriangleTest test) {
        NamedLines lines = new NamedLines()
                .add("vertices", Integer.toString(measured.vertices()))
                .add("edges", Long.toString(measured.edges()))
                .add("triangles", Long.toString(test.triangles()))
                .add("possible", test.isPossible() ? "yes" : "no")
                .add("q_estimate", NamedLines.withInterval(test.q(), "exact 95% interval"));
        return q == null
                ? lines
                : lines.add("q", Numbers.full(q))
                        .add("expected_triangles", Numbers.brief(test.expectedTriangles(q)))
                        .add("z", Numbers.rounded(test.z(q), 4))
                        .add("p_value", Numbers.rounded(test.pValue(q), 4));
    }

    private String verdict(TriangleTest test) {
        if (!test.isPossible()) {
            return "friend:nq=1 cannot grow this network at any q:\n  " + String.join("\n  ", test.obstacles())
                    + "\nTry 'foaf fit' for other models.\n";
        }
        if (q == null) {
            return "friend:nq=1 can grow this network. For a p-value, give --q a value that was not estimated from it.\n";
        }
        String model = "friend:q=" + Numbers.full(q) + ",nq=1";
        if (test.pValue(q) > LEVEL) {
            return "The triangle count does not reject " + model + " at the 5% level. Nothing else was tested.\n";
        }
        return "The triangle count rejects " + model + " at the 5% level: there are too "
                + ((double) test.triangles() > test.expectedTriangles(q) ? "many" : "few") + ".\n";
    }
}
