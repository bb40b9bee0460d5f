package foaf.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import foaf.core.rules.Rules;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelFitTest {
    private static final Rules RULES = Rules.builtIn();

    private static Network grow(String model, int vertices) {
        return Growth.of(RULES.parse(model)).seed(5).grow(vertices);
    }

    private static ModelFit fitOf(Network network) {
        return ModelFit.of(network).effort(0.1).on(Runner.local(1));
    }

    private static Ranking rank(ModelFit fit, String... models) {
        return fit.rank(Stream.of(models).map(RULES::split).toList());
    }

    private static FittedModel first(ModelFit fit, String... models) {
        return rank(fit, models).models().get(0);
    }

    static ParameterEstimate estimate(FittedModel model, String name) {
        return Objects.requireNonNull(model.estimates().get(name));
    }

    private static Statistic statistic(FittedModel model, String name) {
        return model.statistics().stream()
                .filter(statistic -> statistic.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Object> everything(FittedModel model) {
        return List.of(
                model.rule(), model.estimates(), model.pValue(), model.score(), model.statistics(), model.degrees());
    }

    /** With nq=1 the triangles less one are Binomial(n−3, q), and hold all that the network says about q. */
    @Test
    void agreesWithTheBinomialEstimateAtOneFriend() {
        Network network = grow("friend:q=0.4,nq=1", 403);
        double share = (double) (network.edges() - 403) / 400;
        double error = Math.sqrt(share * (1 - share) / 400);

        ParameterEstimate q = estimate(first(fitOf(network).effort(0.5), "friend:nq=1"), "q");

        assertThat(q.value()).isCloseTo(share, within(0.4 * error));
        assertThat(q.high() - q.low()).isCloseTo(2 * 1.96 * error, within(0.8 * error));
    }

    /** All 200 coins came up, so the exact lower limit is 0.025^(1/200) = 0.9817. */
    @Test
    void anEstimateOnTheBoundaryKeepsAnInterval() {
        FittedModel model = first(fitOf(grow("friend:q=1,nq=1", 203)).effort(0.5), "friend:nq=1");

        ParameterEstimate q = estimate(model, "q");
        assertThat(q.value()).isEqualTo(1);
        assertThat(q.atBoundary()).isTrue();
        assertThat(1 - q.low()).isCloseTo(0.0183, within(0.009));
    }

    /** A chain of triangles has triangles = edges − n + 1, so a test of triangles alone could not reject it. */
    @Test
    void rejectsANetworkWhoseTrianglesFitExactly() {
        NetworkBuilder chain = new NetworkBuilder();
        for (int vertex = 1; vertex < 200; vertex++) {
            chain.addEdge(vertex - 1, vertex);
            if (vertex % 2 == 0) {
                chain.addEdge(vertex - 2, vertex);
            }
        }

        FittedModel model = first(fitOf(chain.build()), "friend:nq=1");

        assertThat(statistic(model, "triangles").band().observed())
                .isEqualTo(statistic(model, "edges").band().observed() - 199);
        assertThat(model.pValue()).isEqualTo(1.0 / (1 + model.replicates()));
        assertThat(statistic(model, "max_degree").z()).isLessThan(-3);
        assertThat(model.misses()).extracting(Statistic::name).contains("max_degree", "wedges");
    }

    @Test
    void oneEdgeOffAFixedCountRejectsTheModelButKeepsItsRank() {
        Network grown = grow("barabasi-albert:m=2", 150);
        NetworkBuilder lessOne = new NetworkBuilder();
        grown.asGraph().edgeSet().stream().skip(1).forEach(edge -> lessOne.addEdge(edge.older(), edge.younger()));

        FittedModel model = first(fitOf(lessOne.build()), "friend:nq=all", "barabasi-albert");

        assertThat(model.rule()).isEqualTo(RULES.parse("barabasi-albert:m=2"));
        assertThat(statistic(model, "edges").fixed()).isTrue();
        assertThat(statistic(model, "edges").band()).isEqualTo(new Band(296, 297, 297, 297));
        assertThat(model.pValue()).isEqualTo(1.0 / (1 + model.replicates()));
    }

    @Test
    void aModelThatFixesEverythingFitsItsOwnNetwork() {
        FittedModel model = first(fitOf(Network.complete(12)), "friend:q=1,nq=all");

        assertThat(model.statistics()).allMatch(Statistic::fixed);
        assertThat(model.pValue()).isEqualTo(1);
        assertThat(model.score()).isFinite();
    }

    /** With mr=1 and pr=1, jackson-rogers is the friend model under another name. */
    @Test
    void ofTwoEqualModelsTheOneWithFewerParametersIsFirst() {
        Ranking ranking = rank(
                fitOf(grow("friend:q=0.7,nq=2", 200)).effort(0.2), "jackson-rogers:mr=1", "friend:nq=2", "redirection");

        assertThat(ranking.models())
                .extracting(FittedModel::candidate)
                .containsExactly("friend:q=?,nq=2", "jackson-rogers:mr=1,pr=?,mn=?,pn=?", "redirection:r=?");
    }

    /** A newcomer with one link never takes a triad step. */
    @Test
    void aParameterWithNoEffectIsUnresolved() {
        ParameterEstimate q = estimate(first(fitOf(grow("holme-kim:m=1,q=0.5", 100)), "holme-kim:m=1"), "q");

        assertThat(List.of(q.low(), q.high())).containsExactly(0.0, 1.0);
        assertThat(q.resolved()).isFalse();
    }

    @Test
    void defaultsAreHeldUnlessFreed() {
        ModelFit fit = fitOf(grow("friend:q=0.5,nq=1,p=0.6", 300));

        assertThat(first(fit, "friend:nq=1").estimates()).containsOnlyKeys("q");
        ParameterEstimate p = estimate(first(fit, "friend:q=0.5,nq=1,p=?"), "p");
        // Each step adds two coins' worth of edges, so the edge count alone gives p to within this error.
        assertThat(p.value()).isCloseTo(0.6, within(4 * Math.sqrt(0.5 / 300)));
    }

    /** Grown in full, this would be the complete graph: 450 million edges. */
    @Test
    void aFarDenserModelIsStoppedAndRuledOut() {
        Ranking ranking = rank(fitOf(grow("redirection:r=0.5", 30_000)), "friend:q=1,nq=all");

        assertThat(ranking.models()).isEmpty();
        assertThat(ranking.unfitted()).singleElement().matches(Ranking.Unfitted::tooDense);
    }

    @Test
    void theResultDependsOnTheSeedAlone() {
        Network network = grow("friend:q=0.5,nq=2", 60);
        NetworkBuilder reversed = new NetworkBuilder();
        network.asGraph().edgeSet().forEach(edge -> reversed.addEdge(59 - edge.older(), 59 - edge.younger()));
        ModelFit fit = fitOf(network).effort(0.01);
        List<Object> expected = everything(first(fit, "friend:nq=2"));
        SharedSimulations shared = new SharedSimulations();
        first(fitOf(grow("friend:q=0.6,nq=2", 60)).on(shared), "friend:nq=2");

        assertThat(Stream.of(
                        fit.on(Runner.local(3)),
                        fit.on(new SerializingRunner()),
                        fit.on(shared),
                        fitOf(reversed.build()).effort(0.01)))
                .allSatisfy(other ->
                        assertThat(everything(first(other, "friend:nq=2"))).isEqualTo(expected));
        assertThat(shared.made()).isLessThan(shared.asked());
        assertThat(everything(first(fit.seed(2), "friend:nq=2"))).isNotEqualTo(expected);
    }

    @Test
    void theCurvesHoldTheObservedDegreesAndClustering() {
        // Two hubs joined to each other and to ten others: those have degree 2 and clustering 1.
        NetworkBuilder book = new NetworkBuilder().addEdge(0, 1);
        for (int page = 2; page < 12; page++) {
            book.addEdge(0, page).addEdge(1, page);
        }

        List<DegreeBin> bins = first(fitOf(book.build()), "friend:q=1,nq=1").degrees();

        assertThat(bins).extracting(DegreeBin::low).containsExactly(2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
        assertThat(bins).allMatch(bin -> bin.low() == bin.high());
        assertThat(bins.get(0).tail()).isEqualTo(new Band(1, 1, 1, 1));
        assertThat(bins.get(9).tail().observed()).isEqualTo(2.0 / 12);
        assertThat(bins.get(9).clustering().observed()).isCloseTo(2.0 / 11, within(1e-12));
        assertThat(bins.get(1).clustering().median()).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(bins.get(1).clustering().observed()).isNaN();
    }

    @Test
    void refusesWhatCannotBeFitted() {
        ModelFit fit = fitOf(grow("hub:nq=1", 20));

        assertThatThrownBy(() -> ModelFit.of(Network.complete(9))).hasMessageContaining("at least 10 vertices");
        assertThatThrownBy(() -> fit.effort(Double.NaN)).hasMessageContaining("effort");
        assertThatThrownBy(() -> rank(fit, "hub", "friend:q=2")).hasMessageContaining("q must be");
        assertThatThrownBy(() -> rank(fit, "friend:nq=30"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at least 32");
        assertThat(rank(fit, "friend:nq=30", "hub").unfitted()).hasSize(1);
    }

    /** Sends the job and its results through serialization, as a cluster does. */
    private static final class SerializingRunner implements Runner {
        @Override
        public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
            copy(Runner.local(1).map((int) count, copy(job))).forEach(sink);
        }

        @SuppressWarnings({"unchecked", "BanSerializableRead"})
        private static <T> T copy(T value) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
                out.flush();
                return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            } catch (IOException | ClassNotFoundException e) {
                throw new AssertionError(e);
            }
        }
    }
}
