package foaf.stats.history;

import foaf.core.Count;
import foaf.core.Draws;
import foaf.core.History;
import foaf.core.Runner;
import foaf.core.support.Require;
import foaf.core.support.Settings;
import foaf.stats.Measures;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Fits a mixture of mechanisms to a history by maximum likelihood. The likelihood is exact: each choice is compared
 * with all its candidates, and not with a sample of them. FETA (Arnold, Mondragón and Clegg 2021) and Overgoor, Benson
 * and Ugander (2019) fitted such mixtures earlier. Immutable. The result depends on the seed, and not on the number of
 * threads.
 *
 * <pre>{@code
 * Mixture mixture = HistoryFit.of(history).seed(7).mixture(Mechanisms.builtIn().defaults());
 * }</pre>
 *
 * <p>With the built-in mechanisms, time is close to linear in the events.
 */
public final class HistoryFit {
    private static final int MAX_LOOK_ALIKES = 10_000;

    /** The order of events that have the same time. */
    public enum Ties {
        /** Shuffled using the seed, since the order of the rows in a file may leak the outcome. */
        RANDOM,
        /** In the order in which the history lists them. */
        FILE
    }

    /** How to treat the edges that have the earliest time. */
    public enum FirstTime {
        /**
         * As {@link #START} if there are unusually many of them, and otherwise as {@link #EVENTS}. Let f of the m edges
         * have the earliest time, and let the others have T distinct times, with at most M edges at any one. Then
         * unusually many means
         *
         * <pre>
         * f ≥ 10  and  f ≥ m/100  and  (f &gt; M  or  f ≥ 10 (m − f)/T)
         * </pre>
         *
         * <p>With {@link Ties#FILE} they are always events, since that option says that their order is real.
         */
        AUTO,
        /** As a starting graph, whose edges do not enter the likelihood. */
        START,
        /** As events like any others. */
        EVENTS
    }

    private static final class HistorySettings extends Settings<HistorySettings> {
        private long seed = 1;
        private Ties ties = Ties.RANDOM;
        private FirstTime firstTime = FirstTime.AUTO;
        private int lookAlikes = 20;
        private int rivals = LogitFit.AUTOMATIC;
        private Terms terms = Terms.builtIn();
        private @Nullable List<String> choose;
        private @Nullable List<String> act;
        private Measures measures = Measures.builtIn();
        private Runner runner = Runner.local();
        private DoubleConsumer progress = share -> {};
    }

    private final History history;
    private final HistorySettings settings;

    private HistoryFit(History history, HistorySettings settings) {
        this.history = history;
        this.settings = settings;
    }

    /** A fit with seed 1 and shuffled ties, on all cores. */
    public static HistoryFit of(History history) {
        return new HistoryFit(history, new HistorySettings());
    }

    private HistoryFit with(Consumer<HistorySettings> change) {
        return new HistoryFit(history, settings.with(change));
    }

    public HistoryFit seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    public HistoryFit ties(Ties ties) {
        return with(copy -> copy.ties = ties);
    }

    public HistoryFit firstTime(FirstTime firstTime) {
        return with(copy -> copy.firstTime = firstTime);
    }

    /** How many synthetic histories to draw from the fit and compare with the data: up to 10,000, and 20 by default. */
    public HistoryFit lookAlikes(int count) {
        Require.between("look-alikes", count, 0, MAX_LOOK_ALIKES);
        return with(copy -> copy.lookAlikes = count);
    }

    /** The measures on which look-alikes are compared; by default the built-in ones. */
    public HistoryFit measuring(Measures measures) {
        return with(copy -> copy.measures = measures);
    }

    /** The terms that {@link #choosing} and {@link #acting} may name; by default the built-in ones. */
    public HistoryFit terms(Terms terms) {
        return with(copy -> copy.terms = terms);
    }

    /** The terms by which an actor chooses in {@link #learn}, such as {@code shared*degree}, in place of the default ones. */
    public HistoryFit choosing(List<String> terms) {
        return with(copy -> copy.choose = List.copyOf(terms));
    }

    /** The same for who acts. */
    public HistoryFit acting(List<String> terms) {
        return with(copy -> copy.act = List.copyOf(terms));
    }

    /**
     * Has {@link #learn} compare every choice with this many sampled candidates, or with {@link Count#ALL}. By default
     * it takes from 20 to 100, and in a very long history only a sample of the choices.
     */
    public HistoryFit candidates(int count) {
        Require.that(count >= 1, "candidates must be all, or a number from 1 up, not " + count);
        return with(copy -> copy.rivals = count);
    }

    /** Works on this runner, which must be one of {@link Runner#local}. */
    public HistoryFit on(Runner runner) {
        return with(copy -> copy.runner = runner);
    }

    /** Reports the fraction of {@link #analyse} or {@link #learn} that is done, on the calling thread. */
    public HistoryFit onProgress(DoubleConsumer progress) {
        return with(copy -> copy.progress = progress);
    }

    /** The maximum-likelihood mixture with its confidence intervals, without the checks of {@link #analyse}. */
    public Mixture mixture(List<MechanismFamily> mechanisms) {
        return analyst(mechanisms).mixture();
    }

    /** The best mixture, with all the checks of it that {@link HistoryAnalysis} lists. */
    public HistoryAnalysis analyse(List<MechanismFamily> mechanisms) {
        return analyst(mechanisms)
                .analyse(settings.lookAlikes, settings.measures.withDirection(history.isDirected()), settings.progress);
    }

    /** The attachment kernel, by nonparametric maximum likelihood. With direction it goes by in-degree. */
    public Kernel kernel() {
        return FreeFormKernel.of(new Choices(ordered(), startingEdges()).required());
    }

    /**
     * Fits a {@link ChoiceModel} whose two choices are conditional logits, as Overgoor, Benson and Ugander (2019) do for the
     * second, and tests how well it forecasts.
     */
    public LearnedModel learn() {
        return learner()
                .learn(terms(Decision.CHOOSE, settings.choose), terms(Decision.ACT, settings.act), settings.progress);
    }

    /** A model that chooses by a fitted mixture, with the schedule and the actors that {@link #learn} finds. */
    public ChoiceModel model(Mixture mixture) {
        return learner().withMixture(mixture, terms(Decision.ACT, settings.act));
    }

    private ModelLearner learner() {
        return new ModelLearner(ordered(), startingEdges(), settings.rivals, settings.seed, settings.runner);
    }

    private List<Product> terms(Decision decision, @Nullable List<String> named) {
        return settings.terms.parse(named == null ? settings.terms.defaults(decision, history) : named, decision);
    }

    /** How many of the first edges are taken as the starting graph, and left out of the likelihood. */
    public int startingEdges() {
        if (history.events() == 0 || settings.firstTime == FirstTime.EVENTS) {
            return 0;
        }
        int first = history.firstLaterEvent(0);
        int laterTimes = 0;
        int largest = 0;
        for (int event = first; event < history.events(); event = history.firstLaterEvent(event)) {
            largest = Math.max(largest, history.firstLaterEvent(event) - event);
            laterTimes++;
        }
        boolean many = first >= 10
                && first >= history.events() / 100.0
                && (first > largest || (long) first * laterTimes >= 10L * (history.events() - first));
        return settings.firstTime == FirstTime.START || (many && settings.ties == Ties.RANDOM) ? first : 0;
    }

    public History history() {
        return history;
    }

    /** The history with its tied events in the order in which they are scored. */
    public History ordered() {
        return settings.ties == Ties.FILE ? history : history.withTiesShuffled(Draws.derive(settings.seed, 0));
    }

    private HistoryAnalyst analyst(List<MechanismFamily> mechanisms) {
        Require.not(mechanisms.isEmpty(), "a mixture needs at least one mechanism");
        Set<String> seen = new HashSet<>();
        for (MechanismFamily mechanism : mechanisms) {
            Require.that(seen.add(mechanism.toString()), "the mechanism " + mechanism + " is named twice");
        }
        return new HistoryAnalyst(
                history, ordered(), startingEdges(), List.copyOf(mechanisms), settings.seed, settings.runner);
    }
}
