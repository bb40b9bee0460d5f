package foaf.study.history;

import foaf.stats.history.Mixture;
import foaf.stats.history.Mixture.Component;
import foaf.study.support.Prose;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict on a history in plain words. It speaks of which choices are likely, and never of why they were made. */
public final class HistoryVerdict {
    private static final int FEW_CHOICES = 100;
    private static final double SMALL_GAIN = 1.02;
    private static final double SMALL_WEIGHT = 0.1;

    /** The held-out gain is well below the gain if it keeps less than this share of its logarithm. */
    private static final double KEPT_SHARE = 0.75;

    private final HistoryOutcome outcome;
    private final Mixture mixture;
    private final String subject;

    private HistoryVerdict(HistoryOutcome outcome) {
        this.outcome = outcome;
        mixture = outcome.mixture();
        subject = outcome.components().size() == 1
                ? "The mechanism " + outcome.labels().get(0)
                : "The best mixture";
    }

    public static String of(HistoryOutcome outcome) {
        HistoryVerdict verdict = new HistoryVerdict(outcome);
        Stream<String> sentences = outcome.hasImpossibleChoices()
                ? Stream.of(verdict.impossible(), verdict.friendsOfFriends())
                : Stream.of(
                        verdict.gain(),
                        verdict.largest(),
                        verdict.friendsOfFriends(),
                        verdict.heldOut(),
                        verdict.dependence());
        return Stream.concat(sentences, Stream.of(LookAlikePhrases.verdict(outcome), verdict.limits()))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String impossible() {
        boolean local =
                outcome.builtIn("walk", "common").size() == outcome.components().size();
        return subject + " gives no chance to " + Prose.counted(mixture.impossibleChoices(), "choice")
                + (local ? " of a vertex that shares no friend with the actor" : "")
                + ", so the log-likelihood is minus infinity and the gain is 0. "
                + (outcome.components().size() > 1 ? "The weights fit only the other choices. " : "")
                + "Add uniform to the mechanisms, which gives every choice a chance.";
    }

    private String gain() {
        double gain = mixture.gain();
        if (outcome.builtIn("uniform").size() == outcome.components().size()) {
            return "Uniform choice is the baseline, so its gain is 1; name other mechanisms to compare with it.";
        } else if (gain < 1 / SMALL_GAIN) {
            return subject + " explains the choices worse than uniform choice does: its gain is " + Prose.decimals(gain)
                    + ".";
        } else if (gain < SMALL_GAIN) {
            return subject + " explains the choices about as well as uniform choice does: its gain is "
                    + Prose.decimals(gain) + ".";
        }
        return subject + " makes a typical choice " + Prose.factor(gain) + " times as likely as uniform choice does.";
    }

    private String largest() {
        List<Component> sorted = outcome.components().stream()
                .sorted(Comparator.comparingDouble(each -> -each.weight().value()))
                .toList();
        if (sorted.size() == 1) {
            return "";
        }
        Component first = sorted.get(0);
        List<String> rivals = sorted.stream()
                .skip(1)
                .filter(each -> each.weight().high() >= first.weight().low())
                .map(HistoryOutcome::label)
                .toList();
        return rivals.isEmpty()
                ? "The largest weight, " + MixturePhrases.weight(first.weight().value()) + ", goes to "
                        + HistoryOutcome.label(first) + "."
                : "No weight is clearly the largest: the interval of " + HistoryOutcome.label(first) + " overlaps with "
                        + Prose.listed(rivals) + ".";
    }

    private String friendsOfFriends() {
        List<Component> local = outcome.builtIn("walk", "common");
        return local.isEmpty() ? "" : "Do people here befriend friends of friends? " + answer(local);
    }

    private String answer(List<Component> local) {
        String names = Prose.listed(local.stream().map(HistoryOutcome::label).toList());
        if (outcome.analysis().counts().closingTriangle() == 0) {
            return "Not in this history: no choice closes a triangle.";
        } else if (outcome.builtIn("uniform").isEmpty()) {
            // An actor with no friend of a friend chooses uniformly, so these can win weight with no triangle at all.
            return "This fit cannot tell, since without uniform in the mixture, " + names + " may stand in for chance.";
        }
        double total = local.stream().mapToDouble(each -> each.weight().value()).sum();
        double most = local.stream().mapToDouble(each -> each.weight().high()).sum();
        String evidence = local.size() > 1
                ? names + " together have weight " + MixturePhrases.weight(total)
                : names + " has weight " + MixturePhrases.weight(total) + " (95% interval "
                        + MixturePhrases.interval(local.get(0).weight()) + ")";
        if (local.stream().anyMatch(each -> each.weight().low() > 0)) {
            return (most < SMALL_WEIGHT ? "Only a little" : "Yes,") + " more often than the other mechanisms explain: "
                    + evidence + ".";
        } else if (most < SMALL_WEIGHT
                || (total == 0 && local.stream().allMatch(each -> each.weight().high() < SMALL_WEIGHT))) {
            return "There is no clear sign of it beyond what the other mechanisms explain: " + evidence + ".";
        }
        return "This fit cannot tell: " + evidence
                + (local.size() > 1 ? ", but either may be 0. They are alike, so fit one of them at a time." : ".");
    }

    private String heldOut() {
        double gain = mixture.gain();
        double heldOut = outcome.analysis().heldOutGain();
        if (heldOut == 0) {
            return "A fit to the earlier choices gives no chance to some of the last fifth.";
        }
        return gain >= SMALL_GAIN && heldOut < Math.min(StrictMath.pow(gain, KEPT_SHARE), gain / SMALL_GAIN)
                ? "The last fifth of the choices is predicted "
                        + (heldOut < 1 / SMALL_GAIN ? "worse than by uniform choice" : "less well")
                        + ", with a held-out gain of " + Prose.decimals(heldOut) + "."
                : "";
    }

    private String dependence() {
        Sensitivity sensitivity = new Sensitivity(outcome);
        List<String> causes = Stream.of(
                        PeriodPhrases.changes(outcome) ? "over time" : "",
                        sensitivity.tiesMatter() ? "with the order of ties" : "",
                        sensitivity.actorMatters() ? "with which end of an edge is taken to act" : "")
                .filter(cause -> !cause.isEmpty())
                .toList();
        return causes.isEmpty() ? "" : "The fit changes " + Prose.listed(causes) + ", which the intervals leave out.";
    }

    private String limits() {
        return GrowthPhrases.twoModes(outcome.history()).map(text -> text + " ").orElse("")
                + (mixture.choices() < FEW_CHOICES
                        ? "With only " + Prose.counted(mixture.choices(), "choice") + ", all this is rough. "
                        : "")
                + "A likelihood compares only the mechanisms named, and shows no cause"
                + (outcome.builtIn("walk", "common").isEmpty()
                                || outcome.analysis().counts().closingTriangle() == 0
                        ? "."
                        : ": a shared place or interest closes triangles too.");
    }
}
