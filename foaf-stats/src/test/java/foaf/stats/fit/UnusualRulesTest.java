package foaf.stats.fit;

import static foaf.stats.fit.ModelFitTest.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Probability;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.Step;
import foaf.core.rules.Friend;
import foaf.core.rules.ModelText;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules such as a plug-in might declare. Tolerances are four standard errors of the count that the parameter drives. */
public class UnusualRulesTest {
    /** No parameters at all. */
    @Rule(name = "uniform", summary = "Link to anyone.")
    public record UniformAttachment() implements AttachmentRule {
        @Override
        public void attach(Step step) {
            step.link(step.anyVertex());
        }
    }

    /** A whole number far above the mean degree. */
    @Rule(name = "elders", summary = "Link to one of the oldest.")
    public record OldestVertices(@Count int oldest) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            step.link(step.pick(Math.min(oldest, step.vertices())));
        }
    }

    /** A wide real range, and a flag. */
    @Rule(name = "scatter", summary = "Link at random.")
    public record RandomLinksWithTriads(
            @Real(min = 0, max = 1000) double links, boolean triad) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            for (int vertex : step.verticesWithChance(Math.min(1, links / step.vertices()))) {
                step.link(vertex);
                step.link(triad ? step.anyFriend(vertex) : Step.NOBODY);
            }
        }
    }

    /** A constructor that refuses half of the square. */
    @Rule(name = "either", summary = "Add a friend's friend, or a stranger, or nobody.")
    public record ConstrainedRule(
            @Probability double near, @Probability double far) implements AttachmentRule {
        public ConstrainedRule {
            if (near + far > 1) {
                throw new IllegalArgumentException("near and far must add up to at most 1");
            }
        }

        @Override
        public void attach(Step step) {
            int target = step.anyVertex();
            step.link(target);
            switch (step.pickWeighted(new double[] {near, far, Math.max(0, 1 - near - far)})) {
                case 0 -> step.link(step.anyFriend(target));
                case 1 -> step.link(step.unlinkedVertex());
                default -> {}
            }
        }
    }

    /** A rule with a bug. */
    @Rule(name = "broken", summary = "Throw.")
    public record ThrowingRule(@Probability double q) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            throw new IllegalStateException("a slip");
        }
    }

    /** A rule with a bug at one end of its range. */
    @Rule(name = "brittle", summary = "Link to a target and perhaps a friend, or throw.")
    public record PartlyThrowingRule(@Probability double q) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            if (q > 0.9) {
                throw new IllegalStateException("a slip");
            }
            new Friend(q, 1).attach(step);
        }
    }

    /** A probability that is of order 1/n in any sparse network. */
    @Rule(name = "sparse", summary = "Link to anyone, and to each vertex with probability p.")
    public record SmallProbability(@Probability double p) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            step.link(step.anyVertex());
            for (int vertex : step.verticesWithChance(p)) {
                step.link(vertex);
            }
        }
    }

    private static ModelFit fitOf(AttachmentRule truth) {
        return ModelFit.of(Growth.of(truth).seed(5).grow(300)).effort(0.1).on(Runner.local(1));
    }

    private static ModelText free(Class<? extends AttachmentRule> type) {
        return new ModelText(RuleType.of(type), Map.of());
    }

    private static FittedModel refit(AttachmentRule truth) {
        return fitOf(truth).rank(List.of(free(truth.getClass()))).models().get(0);
    }

    @Test
    void aRuleWithNoParametersIsStillTested() {
        FittedModel wrong = fitOf(new OldestVertices(5))
                .rank(List.of(free(UniformAttachment.class)))
                .models()
                .get(0);

        assertThat(wrong.estimates()).isEmpty();
        assertThat(wrong.isRejected()).isTrue();
        assertThat(refit(new UniformAttachment()).score()).isLessThan(wrong.score());
    }

    /** Nearly each of the 40 elders is picked, and nobody else is, so the leaves count them. */
    @Test
    void aWholeNumberIsFoundFarBeyondTheScan() {
        assertThat(estimate(refit(new OldestVertices(40)), "oldest").value()).isCloseTo(40, within(2.0));
    }

    @Test
    void aSmallValueInAWideRangeAndAFlagAreFound() {
        ModelText model = new ModelText(RuleType.of(RandomLinksWithTriads.class), Map.of("triad", "?"));

        FittedModel fitted = fitOf(new RandomLinksWithTriads(1.5, true))
                .rank(List.of(model))
                .models()
                .get(0);

        assertThat(estimate(fitted, "triad").value()).isEqualTo(1);
        assertThat(estimate(fitted, "links").value()).isCloseTo(1.5, within(4 * Math.sqrt(1.5 / 300)));
    }

    @Test
    void theSearchKeepsToWhatTheConstructorAllows() {
        FittedModel fitted = refit(new ConstrainedRule(0.7, 0.3));

        assertThat(estimate(fitted, "near").value()).isCloseTo(0.7, within(4 * Math.sqrt(0.21 / 300)));
        assertThat(estimate(fitted, "far").value()).isCloseTo(0.3, within(4 * Math.sqrt(0.21 / 300)));
    }

    /** The edges beyond a tree are about Poisson, with the mean p·300²/2. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01, 0.02})
    void aValueFarBelowTheSpacingOfTheScanIsFound(double p) {
        assertThat(estimate(refit(new SmallProbability(p)), "p").value())
                .isCloseTo(p, within(4 * Math.sqrt(p / 45_000)));
    }

    /** Along near + far = 1, near is a binomial proportion of 300, so each end lies about two errors out. */
    @Test
    void aProfileFollowsAConstraint() {
        ParameterEstimate near = estimate(refit(new ConstrainedRule(0.6, 0.4)), "near");

        double error = Math.sqrt(0.24 / 300);
        assertThat(near.high() - near.value()).isGreaterThan(error);
        assertThat(near.value() - near.low()).isGreaterThan(error);
        assertThat(near.high() - near.low()).isLessThan(8 * error);
    }

    @Test
    void valuesAtWhichARuleThrowsArePassedOverAndReported() {
        FittedModel fitted = refit(new PartlyThrowingRule(0.4));

        assertThat(estimate(fitted, "q").value()).isCloseTo(0.4, within(4 * Math.sqrt(0.24 / 300)));
        assertThat(fitted.failure()).get().asString().contains("a slip");
    }

    @Test
    void aRuleThatThrowsIsReportedAndTheOthersAreFitted() {
        Ranking ranking =
                fitOf(new UniformAttachment()).rank(List.of(free(ThrowingRule.class), free(UniformAttachment.class)));

        assertThat(ranking.models()).hasSize(1);
        assertThat(ranking.unfitted().get(0).reason()).contains("broken", "a slip");
    }
}
