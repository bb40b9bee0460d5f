package foaf.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.ExactDistribution;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.rules.JacksonRogers;
import foaf.core.rules.Rules;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is called exact must equal the mean over every outcome of the rule's own code. */
class EnumerationTest {
    /** A triangle with a leaf, and a vertex with no friend. */
    private static final Network IRREGULAR = new NetworkBuilder()
            .ensureVertices(5)
            .addEdge(0, 1)
            .addEdge(0, 2)
            .addEdge(1, 2)
            .addEdge(0, 3)
            .build();

    private static final Map<String, ToDoubleFunction<Network>> MEASURES = Map.of(
            "edges", network -> (double) network.edges(),
            "wedges",
                    network -> vertices(network)
                            .mapToDouble(v -> pairs(network, v))
                            .sum(),
            "triangles", network -> cliques(network, vertices(network).toArray(), 3),
            "hub_degree", network -> network.degree(0),
            "hub_triangles", network -> cliques(network, network.friends(0), 2));

    private static IntStream vertices(Network network) {
        return IntStream.range(0, network.vertices());
    }

    private static double pairs(Network network, int vertex) {
        return network.degree(vertex) * (network.degree(vertex) - 1.0) / 2;
    }

    private static double cliques(Network network, int[] among, int size) {
        return size == 1
                ? among.length
                : Arrays.stream(among)
                        .mapToDouble(v -> cliques(
                                network,
                                Arrays.stream(among)
                                        .filter(w -> w > v && network.areFriends(v, w))
                                        .toArray(),
                                size - 1))
                        .sum();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "friend:q=0.3,nq=all 3 3",
                "friend:q=0.6,nq=all,p=0.4 3 3",
                "friend:q=0.5,nq=all,p=0 3 3",
                "friend:q=0,nq=2 3 3",
                "friend:q=0.4,nq=1 2 2",
                "friend:q=0.4,nq=1,p=0.7 2 2",
                "friend:q=1,nq=1,p=0.3 2 2",
                "friend:q=0.4,nq=1,p=0 2 2",
                "friend:q=1,nq=2 1 0",
                "friend:q=1,nq=2,p=0.5 1 0",
                "friend:q=0.5,nq=2 0 0",
                "friend:q=1,nq=2,replace=true 0 0",
                "hub:nq=1 4 4",
                "hub:nq=3 4 4",
                "barabasi-albert:m=2 1 1",
                "holme-kim:m=2,q=0.5 1 1",
                "random-walk:m=2,l=1 1 1",
                "redirection:r=0.4 2 2",
                "jackson-rogers:mr=2,pr=1,mn=1,pn=1 1 0",
                "jackson-rogers:mr=2,pr=0.5,mn=1,pn=1 0 0",
                "jackson-rogers:mr=2,pr=1,mn=1,pn=0.5 0 0",
                "jackson-rogers:mr=1,pr=0.5,mn=2,pn=0.5 0 0",
                "duplication:q=0.4,r=3.5 1 1",
                "duplication:q=0.4,r=0 3 3"
            })
    void countsAndBounds(String model, int exactFromOwnStart, int exactFromIrregular) {
        AttachmentRule rule = Rules.builtIn().parse(model);
        assertThat(compare(rule, rule.start(), rule.start().vertices() + 3)).isEqualTo(exactFromOwnStart);
        assertThat(compare(rule, IRREGULAR, 7)).isEqualTo(exactFromIrregular);
    }

    /**
     * On a complete graph of t vertices the mr met at random have just t - mr other friends. So the edges are at their
     * upper bound, and known, from t = mr + mn on, and are below it at one vertex fewer.
     */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "2, 1", "2, 2", "3, 2"})
    void jacksonRogersIsExactJustWhenThereAreEnoughFriendsToMeet(int mr, int mn) {
        AttachmentRule rule = new JacksonRogers(mr, 1, mn, 1);
        int n = mr + mn + 2;
        assertThat(compare(rule, Network.complete(mr + mn), n)).isEqualTo(1);

        Network tooSmall = Network.complete(mr + mn - 1);
        assertThat(compare(rule, tooSmall, n)).isZero();
        double edges = ExactLaw.of(Growth.of(rule).from(tooSmall), n)
                .distributionOf(MEASURES.get("edges"))
                .mean();
        assertThat(Theory.of(rule).from(tooSmall).bounds(n).get("edges").high()).isCloseTo(edges + 1, within(1e-12));
    }

    /** Returns how many counts were exact. */
    private static long compare(AttachmentRule rule, Network start, int n) {
        ExactLaw all = ExactLaw.of(Growth.of(rule).from(start), n);
        Theory theory = Theory.of(rule).from(start);
        theory.bounds(n)
                .forEach((name, bounds) -> assertThat(
                                all.distributionOf(MEASURES.get(name)).mean())
                        .as(name)
                        .isBetween(bounds.low() - 1e-12, bounds.high() + 1e-12));
        Map<String, Expected> counts = theory.counts(n);
        counts.forEach((name, count) -> {
            ExactDistribution truth = all.distributionOf(MEASURES.get(name));
            if (count.exact()) {
                assertThat(count.mean()).as(name).isCloseTo(truth.mean(), within(1e-11));
            }
            if (!Double.isNaN(count.sd())) {
                assertThat(count.sd()).as(name).isCloseTo(truth.sd(), within(1e-7));
            }
        });
        return counts.values().stream().filter(Expected::exact).count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"q=0.7", "q=0.6,p=0.4", "q=0.5,p=0", "q=1,p=0.5", "q=0"})
    void degreesClusteringAndCliquesFromAnyStart(String parameters) {
        AttachmentRule rule = Rules.builtIn().parse("friend:nq=all," + parameters);
        int n = 8;
        double[] shares = new double[n];
        double[] closed = new double[n];
        double[] cliques = new double[7];
        ExactLaw.of(Growth.of(rule).from(IRREGULAR), n).forEach((network, chance) -> {
            for (int v = 0; v < n; v++) {
                shares[network.degree(v)] += chance / n;
                closed[network.degree(v)] +=
                        chance / n * cliques(network, network.friends(v), 2) / Math.max(1, pairs(network, v));
            }
            for (int size = 4; size < cliques.length; size++) {
                cliques[size] += chance * cliques(network, vertices(network).toArray(), size);
            }
        });
        Theory theory = Theory.of(rule).from(IRREGULAR);
        DegreeLaw law = theory.degrees(n);
        for (int k = 0; k < n; k++) {
            assertThat(law.share(k)).isCloseTo(shares[k], within(1e-12));
            if (shares[k] > 0) {
                assertThat(law.clustering(k)).isCloseTo(closed[k] / shares[k], within(1e-12));
            }
        }
        assertThat(law.averageClustering()).isCloseTo(Arrays.stream(closed).sum(), within(1e-12));
        for (int size = 4; size < cliques.length; size++) {
            assertThat(theory.cliques(size, n).mean()).isCloseTo(cliques[size], within(1e-12));
        }
    }
}
