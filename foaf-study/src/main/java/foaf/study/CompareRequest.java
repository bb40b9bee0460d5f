package foaf.study;

import com.google.common.collect.ImmutableList;
import foaf.core.AttachmentRule;
import foaf.core.Draws;
import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.support.Require;
import foaf.core.support.Settings;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.fit.Baseline;
import foaf.stats.fit.GoodnessOfFit;
import foaf.stats.fit.NetworkComparison;
import foaf.study.compare.CompareDocument;
import foaf.study.compare.ComparedModel;
import foaf.study.support.MonitoredRunner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets a network beside models, other networks and the {@linkplain Baseline baselines}, as {@code foaf compare} does. Immutable.
 */
public final class CompareRequest {
    private static final int MAX_RUNS = 100_000;

    private record Entrant(String name, @Nullable AttachmentRule rule, List<Network> networks) {}

    private static final class CompareOptions extends Settings<CompareOptions> {
        String name = "network";
        List<Entrant> entrants = List.of();
        Measures catalogue = Measures.builtIn();
        List<String> further = List.of();
        int runs = 100;
        long seed = 1;
        Runner runner = Runner.local();
        Monitor monitor = Monitor.SILENT;
    }

    private final Network network;
    private final CompareOptions options;

    private CompareRequest(Network network, CompareOptions options) {
        this.network = network;
        this.options = options;
    }

    private CompareRequest with(Consumer<CompareOptions> change) {
        return new CompareRequest(network, options.with(change));
    }

    /** A comparison with the baselines alone, at 100 runs, with seed 1 and on all cores. */
    public static CompareRequest of(Network network) {
        Require.that(network.edges() > 0, "a comparison needs a network with at least 1 edge");
        return new CompareRequest(network, new CompareOptions());
    }

    /** The name of the network in the report, such as that of its file. */
    public CompareRequest named(String name) {
        return with(copy -> copy.name = name);
    }

    /** Adds a model, which grows to the size of the network. Its result does not depend on the other models. */
    public CompareRequest model(AttachmentRule rule) {
        Growth.of(rule).requireSize(network.vertices());
        return add(new Entrant(RuleType.describe(rule), rule, List.of()));
    }

    /** Adds networks as the runs of one model. They are read one at a time, so the list may be a view of files. */
    public CompareRequest networks(String name, List<Network> networks) {
        Require.not(networks.isEmpty(), name + " holds no network");
        return add(new Entrant(name, null, networks));
    }

    private CompareRequest add(Entrant entrant) {
        return with(copy -> copy.entrants = ImmutableList.<Entrant>builder()
                .addAll(copy.entrants)
                .add(entrant)
                .build());
    }

    /** Compares all measures of a catalogue, which must include the built-in ones, and any that are named, such as those of traits. */
    public CompareRequest measuring(Measures catalogue, List<String> further) {
        return with(copy -> {
            copy.catalogue = catalogue;
            copy.further = List.copyOf(further);
        });
    }

    /** How many networks each model and baseline makes, from 1 to 100,000. */
    public CompareRequest runs(long runs) {
        Require.between("the runs of a comparison", runs, 1, MAX_RUNS);
        return with(copy -> copy.runs = (int) runs);
    }

    public CompareRequest seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Simulates on this runner, which the caller closes. */
    public CompareRequest on(Runner runner) {
        return with(copy -> copy.runner = runner);
    }

    public CompareRequest monitor(Monitor monitor) {
        return with(copy -> copy.monitor = monitor);
    }

    public CompareReport run() {
        Measures known = options.catalogue.withDirection(network.isDirected()).withCostly();
        List<Measure> measures = Stream.concat(
                        known.all().stream(), options.further.stream().map(known.withTraitsOf(network)::named))
                .distinct()
                .toList();
        Measurements measured = Measurements.of(network, Runner.local(1), options.seed);
        NetworkComparison comparison = NetworkComparison.of(measured, measures, true);
        List<ComparedModel> models = new ArrayList<>();
        Set<String> names =
                new HashSet<>(Stream.of(Baseline.values()).map(Baseline::key).toList());
        for (Entrant entrant : options.entrants) {
            String name = entrant.name;
            for (int copy = 2; !names.add(name); copy++) {
                name = entrant.name + " (" + copy + ")";
            }
            models.add(new ComparedModel(name, false, compare(comparison, entrant)));
        }
        for (Baseline baseline : Baseline.values()) {
            Job<Network> networks = baseline.networks(measured, Draws.derive(options.seed, 2));
            models.add(new ComparedModel(
                    baseline.key(),
                    true,
                    comparison.with(networks, options.runs, monitored(options.runner, baseline.key()))));
        }
        return new CompareReport(new CompareDocument(options.name, network, options.seed, List.copyOf(models)));
    }

    private GoodnessOfFit compare(NetworkComparison comparison, Entrant entrant) {
        if (entrant.rule == null) {
            return comparison.with(
                    index -> nonEmpty(entrant, entrant.networks.get((int) index)),
                    entrant.networks.size(),
                    monitored(Runner.local(1), entrant.name));
        }
        // The seed is derived, so that no run repeats an observed network that was grown with the same seed.
        Growth plain = Growth.of(entrant.rule).seed(Draws.derive(options.seed, 1));
        Growth growth = network.isDirected() ? plain.directed() : plain;
        int vertices = network.vertices();
        return comparison.with(
                run -> growth.run(run).grow(vertices), options.runs, monitored(options.runner, entrant.name));
    }

    private static Network nonEmpty(Entrant entrant, Network given) {
        Require.that(given.vertices() > 0, entrant.name + " holds a network with no vertices");
        return given;
    }

    private Runner monitored(Runner runner, String name) {
        return new MonitoredRunner(runner, options.monitor, "networks of " + name);
    }
}
