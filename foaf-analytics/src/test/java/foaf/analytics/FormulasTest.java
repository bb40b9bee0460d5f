package foaf.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.inject.Guice;
import com.google.inject.Module;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.TooLargeException;
import foaf.core.rules.Hub;
import foaf.core.rules.Redirection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Formulas that come from outside, through {@link AnalyticsModule#bindTheory}. */
class FormulasTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Every newcomer links to vertex 0. */
    @Rule(name = "star", summary = "Link to vertex 0.")
    public record StarRule() implements AttachmentRule {
        @Override
        public void attach(Step step) {
            step.link(0);
        }
    }

    private record StarFormulas(AttachmentRule rule, StartingGraph start) implements Formulas {
        @Override
        public Map<String, Expected> counts(long n) {
            return Map.of(
                    "centre", Expected.deterministic((double) (start.network().degree(0) + n - start.vertices())),
                    "cliques4", Expected.approximately(7),
                    "edges", Expected.exactly(start.edges() + (double) (n - start.vertices())));
        }
    }

    /** Formulas whose every method returns what this supplier does. */
    @SuppressWarnings("unchecked")
    private record StubFormulas(Supplier<?> value) implements Formulas {
        @Override
        public Map<String, Expected> counts(long n) {
            return (Map<String, Expected>) value.get();
        }

        @Override
        public Map<String, Bounds> bounds(long n) {
            return (Map<String, Bounds>) value.get();
        }

        @Override
        public Map<String, Regime> regimes() {
            return (Map<String, Regime>) value.get();
        }

        @Override
        public Optional<DegreeLaw> degrees(long n) {
            return (Optional<DegreeLaw>) value.get();
        }

        @Override
        public Optional<StationaryLaw> stationary() {
            return (Optional<StationaryLaw>) value.get();
        }
    }

    private static Theory.Factory factory(Module plugin) {
        return Guice.createInjector(new AnalyticsModule(), plugin).getInstance(Theory.Factory.class);
    }

    private static Module binding(Class<? extends AttachmentRule> rule) {
        return binder -> AnalyticsModule.bindTheory(binder, rule, StarFormulas::new);
    }

    private static Theory theoryWith(Formulas formulas) {
        return factory(binder -> AnalyticsModule.bindTheory(binder, StarRule.class, (rule, start) -> formulas))
                .of(new StarRule());
    }

    private static Theory returning(Supplier<?> value) {
        return theoryWith(new StubFormulas(value));
    }

    private static void assertRefused(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContainingAll("rule star", words);
    }

    @Test
    void everyDerivedTheoryKeepsTheBindings() {
        Theory theory = factory(binding(StarRule.class))
                .of(new Hub(1))
                .from(Network.complete(4))
                .tolerance(1e-3)
                .effort(2)
                .withoutClustering();
        assertThat(theory.counts(10).get("hub_degree").mean()).isEqualTo(9);
        assertThat(theory.withRule(new StarRule()).counts(10))
                .containsExactly(
                        Map.entry("edges", new Expected(12, Double.NaN, true)),
                        Map.entry("centre", new Expected(9, 0, true)),
                        Map.entry("cliques4", new Expected(7, Double.NaN, false)));
        assertThat(theory.withRule(new StarRule()).cliques(4, 10).mean()).isEqualTo(7);
        assertThat(Theory.of(new StarRule()).counts(10)).isEmpty();
    }

    @Test
    void everythingIsOptional() {
        Theory theory = theoryWith(new Formulas() {});
        assertThat(theory.counts(5)).isEmpty();
        assertThat(theory.bounds(5)).isEmpty();
        assertThat(theory.regimes()).isEmpty();
        assertThat(theory.hasClustering()).isFalse();
        assertThatThrownBy(() -> theory.cliques(3, 5)).hasMessageContaining("no expected number of triangles");
        assertThatThrownBy(() -> theory.cliques(4, 5)).hasMessageContaining("no expected number of cliques");
        assertThatThrownBy(() -> theory.degrees(5)).hasMessageContaining("no degree distribution");
        assertThatThrownBy(theory::stationary).hasMessageContaining("no stationary law");
    }

    @Test
    void aPluginReplacesABuiltInTheoryInEitherOrder() {
        Module plugin = binding(Redirection.class);
        Theory.Factory pluginFirst =
                Guice.createInjector(plugin, new AnalyticsModule()).getInstance(Theory.Factory.class);
        assertThat(pluginFirst.of(new Redirection(0)).counts(5)).containsKey("centre");
        assertThat(factory(plugin).of(new Redirection(0)).counts(5)).containsKey("centre");
    }

    @Test
    void theModuleMayBeInstalledTwice() {
        assertThat(factory(new AnalyticsModule()).of(new Hub(1)).counts(5)).containsKey("hub_degree");
    }

    @Test
    void twoBindingsForOneRuleAreRefused() {
        assertThatThrownBy(() -> factory(binder -> {
                    binding(StarRule.class).configure(binder);
                    binding(StarRule.class).configure(binder);
                }))
                .cause()
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("two theories", "StarRule");
    }

    @Test
    void aBindingThatNoRuleCouldMatchIsRefused() {
        assertThatThrownBy(() -> factory(binding(AttachmentRule.class)))
                .cause()
                .hasMessageContaining("AttachmentRule is abstract");
    }

    @Test
    void whatAFormulaThrowsIsNamedWithItsRule() {
        Theory throwing = returning(() -> {
            throw new IllegalStateException("unfinished");
        });
        assertRefused(() -> throwing.counts(5), "counts(5) threw java.lang.IllegalStateException: unfinished");
        assertRefused(() -> throwing.bounds(5), "bounds(5) threw");
        assertRefused(throwing::regimes, "regimes() threw");
        assertRefused(() -> throwing.degrees(5), "degrees(5) threw");
        assertRefused(throwing::stationary, "stationary() threw");
        Theory costly = returning(() -> {
            throw new TooLargeException("n is too large");
        });
        assertThatThrownBy(() -> costly.degrees(5))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("rule star", "n is too large");
    }

    @Test
    @SuppressWarnings("NullAway")
    void nullsAreRefused() {
        assertRefused(() -> theoryWith(null), "bindTheory returned null");
        assertRefused(() -> returning(() -> null).counts(5), "returned null");
        assertRefused(() -> returning(() -> null).degrees(5), "returned null");
        assertRefused(() -> returning(() -> Collections.singletonMap("x", null)).bounds(5), "for x: null");
        assertRefused(
                () -> returning(() -> Collections.singletonMap(null, Regime.LINEAR))
                        .regimes(),
                "no name");
    }

    @Test
    void impossibleValuesAreRefused() {
        assertRefused(
                () -> returning(() -> Map.of("x", Expected.exactly(Double.NaN))).counts(5), "for x");
        assertRefused(
                () -> returning(() -> Map.of("x", new Expected(1, -1, true))).counts(5), "for x");
        assertRefused(
                () -> returning(() -> Map.of("edges", Expected.exactly(-1))).counts(5), "for edges");
        assertRefused(() -> returning(() -> Map.of("x", new Bounds(2, 1))).bounds(5), "for x");
        assertRefused(
                () -> returning(() -> Map.of("x", new Regime(Double.NaN, 0))).regimes(), "exponent NaN");
        assertRefused(() -> degrees(-0.5, 0.75, 0.75), "degree 0 must be from 0 to 1, not -0.5");
        assertRefused(() -> degrees(0.5, 0.25), "sum to 1, not 0.75");
        assertRefused(() -> degrees(0.5, 0.501), "sum to 1, not 1.001");
        assertRefused(() -> stationary(k -> 1 / (k * k), 2, 1), "degree 0 must be from 0 to 1, not Infinity");
        assertRefused(() -> stationary(k -> k < 1 ? 0 : 1 / (k * k), 2, 1), "sum to 1, not 1.6449");
        assertRefused(() -> stationary(k -> k < 2 ? 0 : 1 / (k * k), 2, 1), "sum to 1, not 0.6449");
        assertRefused(() -> stationary(k -> k == 1 ? 1 : 0, 1, 1), "exponent");
        assertRefused(() -> stationary(k -> k == 1 ? 1 : 0, 2, Double.NaN), "mean degree");
    }

    private static DegreeLaw degrees(double... shares) {
        return returning(() -> Optional.of(DegreeLaw.of(shares, true))).degrees(5);
    }

    private static StationaryLaw stationary(DoubleUnaryOperator share, double exponent, double mean) {
        return returning(() -> Optional.of(StationaryLaw.of(share, exponent, mean, true)))
                .stationary();
    }

    @Test
    void valuesAtTheEdgeOfWhatIsPossiblePass() {
        Map<String, Expected> counts =
                Map.of("assortativity", Expected.exactly(-1), "triangles", Expected.deterministic(0));
        assertThat(returning(() -> counts).counts(5)).isEqualTo(counts);
        Map<String, Bounds> bounds = Map.of("x", new Bounds(1, 1), "y", new Bounds(1, INFINITY));
        assertThat(returning(() -> bounds).bounds(5)).isEqualTo(bounds);
        assertThat(returning(() -> Map.of("x", Regime.CONSTANT)).regimes()).containsValue(Regime.CONSTANT);
        assertThat(stationary(k -> k == 0 ? 1 : 0, INFINITY, 0).shareAbove(0)).isZero();
    }

    @Test
    void aDegreeTableIsCopiedAndItsShortfallIsLostMass() {
        double[] shares = {0, 0.75, 0.245};
        DegreeLaw law = degrees(shares);
        shares[1] = 0;
        assertThat(law.share(1)).isEqualTo(0.75);
        assertThat(law.lostMass()).isCloseTo(0.005, within(1e-15));
        assertThat(law.exact()).isTrue();
        assertThat(law.averageClustering()).isNaN();
    }

    /** The sums telescope: above k lie 2/((k+1)(k+2)) of the first law, and (k+1)^-0.1 of the second. */
    @Test
    void aStationaryFormulaGetsItsTail() {
        StationaryLaw light = stationary(k -> k < 1 ? 0 : 4 / (k * (k + 1) * (k + 2)), 3, 2);
        assertThat(light.share(2)).isCloseTo(1.0 / 6, within(1e-15));
        assertThat(light.shareAbove(8)).isCloseTo(1.0 / 45, within(1e-15));
        assertThat(light.share(1_000_000_000)).isCloseTo(4e-27, withinPercentage(0.01));
        assertThat(light.shareAbove(1_000_000_000)).isCloseTo(2e-18, withinPercentage(0.01));

        StationaryLaw heavy = stationary(k -> k < 1 ? 0 : Math.pow(k, -0.1) - Math.pow(k + 1, -0.1), 1.1, INFINITY);
        assertThat(heavy.share(1)).isCloseTo(1 - Math.pow(2, -0.1), within(1e-15));
        assertThat(heavy.shareAbove(9_999_999_999L)).isCloseTo(0.1, within(1e-7));
    }

    @Test
    void theStationaryLawStandsInForTheDegrees() {
        Theory theory = theoryWith(new Formulas() {
            @Override
            public Optional<StationaryLaw> stationary() {
                return Optional.of(StationaryLaw.of(k -> k < 1 ? 0 : Math.pow(2, -k), INFINITY, 2, true));
            }
        });
        DegreeLaw law = theory.degrees(5);
        assertThat(law.exact()).isFalse();
        assertThat(law.maxDegree()).isEqualTo(4);
        assertThat(law.share(3)).isEqualTo(0.125);
        assertThat(law.lostMass()).isEqualTo(0.0625);
        assertThat(theory.tolerance(1e-3).degrees(1000).lostMass()).isBetween(1e-6, 1e-3);
    }
}
