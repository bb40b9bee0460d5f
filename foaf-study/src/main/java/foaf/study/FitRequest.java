package foaf.study;

import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import foaf.core.support.Settings;
import foaf.io.OptionSpeller;
import foaf.stats.Measures;
import foaf.stats.fit.FitStatistics;
import foaf.stats.fit.GoodnessOfFit;
import foaf.stats.fit.ModelFit;
import foaf.stats.fit.Ranking;
import foaf.study.fit.FitChoices;
import foaf.study.fit.FitDocument;
import foaf.study.fit.FitOutcome;
import foaf.study.report.Advice.Spelling;
import foaf.study.support.ProgressCounter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Estimates, tests and ranks models of a network, as {@code foaf fit} does. Immutable. {@link ModelFit} describes the
 * method.
 */
public final class FitRequest {
    /** The fewest whose range is a 95% band. */
    private static final int BASELINE_RUNS = 39;

    private static final class FitOptions extends Settings<FitOptions> {
        String name = "network";
        long seed = 1;
        Measures catalogue = Measures.builtIn();
        List<String> further = List.of();

        @Nullable
        List<String> fitted;

        @Nullable
        List<String> heldOut;

        List<String> ignored = List.of();
        List<String> matched = List.of();
        Spelling spelling = Spelling.JAVA;
        Monitor monitor = Monitor.SILENT;
    }

    private final Network network;
    private final ModelFit fit;
    private final FitOptions options;

    private FitRequest(Network network, ModelFit fit, FitOptions options) {
        this.network = network;
        this.fit = fit;
        this.options = options;
    }

    private FitRequest with(Consumer<FitOptions> change) {
        return new FitRequest(network, fit, options.with(change));
    }

    /** A fit of a network with at least 10 vertices and 1 edge, with seed 1 and effort 1, on all cores. */
    public static FitRequest of(Network network) {
        return new FitRequest(network, ModelFit.of(network).seed(1), new FitOptions());
    }

    /** The name of the network in the report, such as that of its file. */
    public FitRequest named(String name) {
        return with(copy -> copy.name = name);
    }

    public FitRequest seed(long seed) {
        return new FitRequest(network, fit.seed(seed), options.with(copy -> copy.seed = seed));
    }

    /** Multiplies the budget of simulations by a factor from 0.01 to 1000. */
    public FitRequest effort(double effort) {
        return new FitRequest(network, fit.effort(effort), options);
    }

    /**
     * The measures that the names of statistics may come from, beside the {@linkplain FitStatistics standard ones} and
     * those of the network's traits. By default they are the built-in measures.
     */
    public FitRequest measuring(Measures catalogue) {
        return with(copy -> copy.catalogue = catalogue);
    }

    /** Holds out these statistics beside the others. */
    public FitRequest including(List<String> statistics) {
        return with(copy -> copy.further = List.copyOf(statistics));
    }

    /** Estimates the parameters from exactly these statistics. The other standard ones are then held out. */
    public FitRequest fitted(List<String> statistics) {
        return with(copy -> copy.fitted = List.copyOf(statistics));
    }

    /** Holds out exactly these statistics, which may be none: they test a model, and do not estimate it. */
    public FitRequest heldOut(List<String> statistics) {
        return with(copy -> copy.heldOut = List.copyOf(statistics));
    }

    /** Leaves these statistics out of the estimate, the test and the rank. */
    public FitRequest ignored(List<String> statistics) {
        return with(copy -> copy.ignored = List.copyOf(statistics));
    }

    /** Has a rejected model reproduce these statistics first, as {@link FitStatistics#matched} does. */
    public FitRequest matched(List<String> statistics) {
        return with(copy -> copy.matched = List.copyOf(statistics));
    }

    /** Keeps a rule's starting graph to this share of the network's edges, as {@link ModelFit#maxStartShare} does. */
    public FitRequest maxStartShare(double share) {
        return new FitRequest(network, fit.maxStartShare(share), options);
    }

    /** Writes the options that the report advises with this speller, and not as Java calls. */
    public FitRequest withSpeller(OptionSpeller speller) {
        return with(copy -> copy.spelling = Spelling.by(speller));
    }

    /** @deprecated use {@link #withSpeller} */
    @Deprecated
    public FitRequest speller(FitSpeller speller) {
        return with(copy -> copy.spelling = (advice, values) -> switch (advice) {
            case LARGEST_COMPONENT -> speller.spell(FitSpeller.FitOption.LARGEST_COMPONENT, List.of());
            case IGNORE -> speller.spell(FitSpeller.FitOption.IGNORED, List.of(values));
            case MAX_START_SHARE -> speller.spell(FitSpeller.FitOption.MAX_START_SHARE, List.of());
            default -> Spelling.JAVA.of(advice, values);
        });
    }

    /** Simulates on this runner, which the caller closes. */
    public FitRequest on(Runner runner) {
        return new FitRequest(network, fit.on(runner), options);
    }

    public FitRequest monitor(Monitor monitor) {
        return with(copy -> copy.monitor = monitor);
    }

    /** Fits every rule of a catalogue, as if each were written with no values, and drops the hopeless ones early. */
    public FitReport run(Rules rules) {
        return report(ready -> ready.rank(rules));
    }

    /** Fits these models; {@link ModelFit#rank(List)} says which parameters are estimated. */
    public FitReport run(List<ModelText> models) {
        return report(ready -> ready.rank(models));
    }

    private FitReport report(Function<ModelFit, Ranking> rank) {
        FitChoices choices =
                new FitChoices(options.fitted, options.heldOut, options.ignored, options.matched, options.further);
        ModelFit ready = fit.statistics(choices.statistics(
                options.catalogue.withDirection(network.isDirected()).withTraitsOf(network)));
        ProgressCounter progress = new ProgressCounter(options.monitor, Monitor.PERCENT, 100);
        Ranking ranking = rank.apply(ready.onProgress(share -> progress.advanceTo((long) (100 * share))));
        GoodnessOfFit sameDegrees = ready.sameDegrees(BASELINE_RUNS);
        progress.advanceTo(100);
        return new FitReport(new FitDocument(
                new FitOutcome(options.name, network, options.seed, choices, ranking, sameDegrees, options.spelling)));
    }
}
