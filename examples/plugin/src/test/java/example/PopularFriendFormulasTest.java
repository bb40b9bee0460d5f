package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Guice;
import foaf.analytics.AnalyticsModule;
import foaf.analytics.Bounds;
import foaf.analytics.Theory;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.stats.Measurements;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formulas against the mean over every network that the rule can grow. */
class PopularFriendFormulasTest {
    private static final int N = 7;
    private static final List<Network> STARTS = List.of(
            Network.complete(1),
            Network.complete(3),
            new NetworkBuilder().ensureVertices(4).addEdge(1, 2).build());

    private final Theory.Factory theories = Guice.createInjector(new AnalyticsModule(), new PopularFriendModule())
            .getInstance(Theory.Factory.class);

    @ParameterizedTest
    @ValueSource(doubles = {-3, 0, 1.5})
    void agreeWithEnumeration(double alpha) {
        PopularFriend rule = new PopularFriend(alpha);
        for (Network start : STARTS) {
            ExactLaw law = ExactLaw.of(Growth.of(rule).from(start), N);
            Theory theory = theories.of(rule).from(start);
            assertEquals(
                    mean(law, Measurements::edges),
                    theory.counts(N).get("edges").mean(),
                    1e-12);
            assertEquals(
                    mean(law, Measurements::triangles),
                    theory.counts(N).get("triangles").mean(),
                    1e-12);

            double degree = mean(law, new FounderDegree()::of);
            Bounds bounds = theory.bounds(N).get("founder_degree");
            assertTrue(bounds.low() <= degree && degree <= bounds.high(), degree + " is outside " + bounds);
        }
    }

    private static double mean(ExactLaw law, ToDoubleFunction<Measurements> measure) {
        return law.distributionOf(network -> measure.applyAsDouble(Measurements.of(network)))
                .mean();
    }
}
