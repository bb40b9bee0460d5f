package foaf.stats.history;

import foaf.core.History;
import foaf.stats.Measures;
import foaf.stats.fit.GoodnessOfFit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@link HistoryFit#analyse}: the fitted mixture, and checks of its robustness and goodness of fit. A
 * <i>gain</i> is defined at {@link Mixture#gain}, and a <i>look-alike</i> is a synthetic history drawn from the fit.
 */
public final class HistoryAnalysis {
    private final Findings found;

    /**
     * How well one mechanism fits on its own, and how much worse the mixture fits without it. Both are refitted. The
     * last two components are NaN if the mixture has no other mechanism.
     *
     * @param aloneLogLikelihood −∞ if the mechanism gives some choice the probability 0
     * @param lossIfDropped the fall in log-likelihood; +∞ if some choice is possible only under this mechanism
     */
    public record Contribution(
            double aloneLogLikelihood, double aloneGain, double lossIfDropped, double gainIfDropped) {}

    /** The mixture refitted, with no intervals, under another assumption about which end acts or the order of ties. */
    public record Variant(Kind kind, Mixture mixture) {
        /** What differs from the main fit. */
        public enum Kind {
            /** Where both ends already exist, the target is taken as the actor and the source as its choice. */
            SWAPPED,
            /** Ties are in the order of the file. */
            FILE_ORDER,
            /** Ties are in another random order. */
            SHUFFLED
        }
    }

    /** One measure of the observed network, and its mean, standard deviation and range over the look-alikes. */
    public record Comparison(String measure, double observed, double mean, double sd, double min, double max) {}

    /** One event that enters the likelihood, with the vertex numbers of {@link #history}. */
    public record Choice(int event, int actor, int chosen, int candidates) {}

    record Findings(
            long seed,
            Choices choices,
            EventCounts counts,
            Mixture mixture,
            double heldOutGain,
            List<Contribution> contributions,
            Periods periods,
            List<Variant> variants,
            LookAlikes lookAlikes,
            @Nullable GoodnessOfFit goodness,
            Measures measures) {}

    HistoryAnalysis(Findings found) {
        this.found = found;
    }

    /** The seed of the shuffles and the look-alikes. */
    public long seed() {
        return found.seed();
    }

    /** The history, with tied events in the order used for the fit. All event numbers in this result refer to it. */
    public History history() {
        return found.choices().history();
    }

    public int startingEdges() {
        return found.lookAlikes().firstEvent();
    }

    public EventCounts counts() {
        return found.counts();
    }

    public Mixture mixture() {
        return found.mixture();
    }

    /** The gain of the last fifth of the choices, under a mixture fitted to the rest. NaN with under five choices. */
    public double heldOutGain() {
        return found.heldOutGain();
    }

    /** One for each component of the mixture, in their order. */
    public List<Contribution> contributions() {
        return found.contributions();
    }

    public Periods periods() {
        return found.periods();
    }

    /**
     * The sensitivity checks that apply. If any undirected event joins two existing vertices, there is a fit with source and
     * target swapped. If any events are tied, there are fits under three more random orders of the ties, and under the
     * order of the file unless the main fit used that.
     */
    public List<Variant> variants() {
        return found.variants();
    }

    /** How many look-alikes were measured. */
    public int lookAlikes() {
        return goodnessOfFit().map(GoodnessOfFit::runs).orElse(0);
    }

    /** One for each measure, or none if there were no look-alikes. */
    public List<Comparison> comparisons() {
        return goodnessOfFit().stream()
                .flatMap(goodness -> goodness.scalars().stream())
                .map(each -> new Comparison(
                        each.name(), each.band().observed(), each.mean(), each.sd(), each.min(), each.max()))
                .toList();
    }

    /** The network beside the look-alikes, if there were any. */
    public Optional<GoodnessOfFit> goodnessOfFit() {
        return Optional.ofNullable(found.goodness());
    }

    /**
     * Whether the observed value of a measure differs significantly from its values in the look-alikes. It must lie
     * outside both their range and an approximate 95% prediction interval, which is Bonferroni-corrected over all
     * {@link #comparisons} that vary. Counts of hubs and triangles are skewed to the right, so the upper limit is the
     * larger of those from a normal and a log-normal distribution.
     */
    public boolean isBeyondChance(Comparison measure) {
        int count = lookAlikes();
        if (count < 2 || !(measure.observed() < measure.min() || measure.observed() > measure.max())) {
            return false;
        }
        long tests =
                Math.max(1, comparisons().stream().filter(each -> each.sd() > 0).count());
        double halfWidthInSds =
                new TDistribution(null, count - 1).inverseCumulativeProbability(1 - 0.025 / (double) tests)
                        * Math.sqrt(1 + 1.0 / count);
        double high = measure.mean() + halfWidthInSds * measure.sd();
        if (measure.min() >= 0 && measure.mean() > 0) {
            double variance = StrictMath.log1p(StrictMath.pow(measure.sd() / measure.mean(), 2));
            high = Math.max(high, measure.mean() * StrictMath.exp(halfWidthInSds * Math.sqrt(variance) - variance / 2));
        }
        return measure.observed() < measure.mean() - halfWidthInSds * measure.sd() || measure.observed() > high;
    }

    /**
     * A synthetic history, in which the observed actors act at their observed times but choose by the fitted mixture.
     * The starting graph and the edges between two new vertices are copied from the data. An actor that is already
     * linked to every vertex makes no link. The indices 0 to {@code lookAlikes() - 1} give those that were measured.
     */
    public History lookAlike(int index) {
        return found.lookAlikes().replay(index);
    }

    public List<Choice> choices() {
        Choice[] all = new Choice[found.choices().size()];
        Snapshot now = new Snapshot(history());
        for (int choice = 0; choice < all.length && now.next(); now.link(now.chosen())) {
            if (now.event() == found.choices().event(choice)) {
                all[choice++] = new Choice(now.event(), now.actor(), now.chosen(), now.candidates());
            }
        }
        return List.of(all);
    }

    /** The probability of each of the {@link #choices} under the mixture's component at an index, in a new array. */
    public double[] probabilities(int component) {
        double[] ratios =
                found.choices().ratios(mixture().components().get(component).mechanism());
        double[] probabilities = new double[ratios.length];
        Arrays.setAll(
                probabilities,
                choice -> Math.min(1, ratios[choice] / found.choices().candidates(choice)));
        return probabilities;
    }
}
