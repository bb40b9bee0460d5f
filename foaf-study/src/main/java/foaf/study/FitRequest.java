package foaf.study;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import foaf.stats.fit.ModelFit;
import foaf.stats.fit.Ranking;
import foaf.study.fit.FitVerdict;
import foaf.study.support.ProgressCounter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * Estimates, tests and ranks models of a network, as {@code foaf fit} does. Immutable. {@link ModelFit} describes the
 * method.
 *
 * <pre>{@code
 * FitReport report = FitRequest.of(network).seed(7).run(List.of(Rules.builtIn().split("friend:nq=all")));
 * report.write(Path.of("report"));
 * }</pre>
 */
public final class FitRequest {
    private final Network network;
    private final ModelFit fit;
    private final String name;
    private final long seed;
    private final Monitor monitor;

    private FitRequest(Network network, ModelFit fit, String name, long seed, Monitor monitor) {
        this.network = network;
        this.fit = fit;
        this.name = name;
        this.seed = seed;
        this.monitor = monitor;
    }

    /**
     * A fit with seed 1 and effort 1, on all cores.
     *
     * @throws BadInputException if the network has fewer than 10 vertices, or no edge
     */
    public static FitRequest of(Network network) {
        return new FitRequest(network, ModelFit.of(network).seed(1), "network", 1, Monitor.SILENT);
    }

    /** The name of the network in the report, such as that of its file. */
    public FitRequest named(String name) {
        return new FitRequest(network, fit, name, seed, monitor);
    }

    public FitRequest seed(long seed) {
        return new FitRequest(network, fit.seed(seed), name, seed, monitor);
    }

    /**
     * Multiplies the budget of simulations.
     *
     * @throws BadInputException unless the factor is from 0.01 to 1000
     */
    public FitRequest effort(double effort) {
        return new FitRequest(network, fit.effort(effort), name, seed, monitor);
    }

    /** Simulates on this runner, which the caller closes. */
    public FitRequest on(Runner runner) {
        return new FitRequest(network, fit.on(runner), name, seed, monitor);
    }

    public FitRequest monitor(Monitor monitor) {
        return new FitRequest(network, fit, name, seed, monitor);
    }

    /**
     * Fits every rule of a catalogue, as if each were written with no values.
     *
     * @throws BadInputException if none of the rules can be run at this size
     * @throws CancellationException if this thread is interrupted
     */
    public FitReport run(Rules rules) {
        return run(
                rules.all().stream().map(type -> new ModelText(type, Map.of())).toList());
    }

    /**
     * Fits models as {@link Rules#split} reads them; {@link ModelFit#rank(List)} says which parameters are estimated.
     *
     * @throws BadInputException if a value is out of range, or none of the rules can be run at this size
     * @throws CancellationException if this thread is interrupted
     */
    public FitReport run(List<ModelText> models) {
        Ranking ranking = fit.rank(models, new ProgressCounter(monitor, "rules", models.size())::advance);
        return new FitReport(new FitVerdict(name, network, seed, ranking));
    }
}
