package foaf.stats.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Draws;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.History;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.RuleType;
import foaf.core.StepWatch;
import foaf.core.TraitColumn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The terms against their definitions, and growth against the probabilities that they give. */
class ChoiceModelTest {
    private static final Terms TERMS = new Terms(Set.of(Odd.class, Parity.class));

    @Rule(name = "odd", summary = "an odd degree")
    record Odd() implements VertexTerm {
        @Override
        public double value(Snapshot now, int vertex) {
            return now.degree(vertex) % 2;
        }
    }

    @Rule(name = "parity", summary = "the actor's parity")
    record Parity() implements Term {
        @Override
        public double value(Snapshot now, int vertex) {
            return (vertex + now.actor() + now.event()) % 2;
        }
    }

    static Map<String, Double> values(String text) {
        Map<String, Double> values = new LinkedHashMap<>();
        List.of(text.split(","))
                .forEach(each -> values.put(each.split("=")[0], Double.parseDouble(each.split("=")[1])));
        return values;
    }

    static ChoiceModel model(String kind, String text) {
        ChoiceModel family = new ChoiceModels(TERMS, Mechanisms.builtIn())
                .family(kind, List.copyOf(values(text).keySet()));
        return (ChoiceModel) RuleType.of(family).create(values(text));
    }

    private static History random(int vertices, int contacts, boolean directed) {
        History history = CandidateWeightsTest.random(5, vertices, contacts, directed);
        return history.withTraits(List.of(TraitColumn.discrete(
                "x",
                IntStream.range(0, history.vertices())
                        .mapToDouble(vertex -> vertex % 3)
                        .toArray())));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyTermIsAsDefined(boolean directed) {
        History history = random(25, 90, directed);
        List<String> names = new ArrayList<>(
                List.of(("degree acted idle age since-acted fitness repeat just-chosen shared common walk path-age"
                                + " degree*own-degree new*idle chosen since-chosen same:x value:x distance:x*shared*age")
                        .split(" ")));
        names.addAll(directed ? List.of("in-degree", "out-degree", "reciprocal") : List.of());
        Snapshot now = new Snapshot(history);
        Utility utility = new Utility(TERMS.parse(names, Decision.CHOOSE), now);
        for (int event = 1; event < history.events(); event += 3) {
            now.moveTo(event);
            PlainLogit plain = new PlainLogit(history, event);
            int[] vertices = new int[history.vertices() + 1];
            int count = Decision.CHOOSE.list(now, vertices);
            utility.load(vertices, 0, count);
            assertThat(IntStream.of(vertices).limit(count)).isEqualTo(plain.candidates(plain.actorOf(event)));
            for (int term = 0; term < names.size(); term++) {
                for (int i = 0; i < count; i++) {
                    assertThat(utility.term(term)[i])
                            .as("%s in event %d", names.get(term), event)
                            .isCloseTo(plain.term(names.get(term), now.actor(), vertices[i]), within(1e-6));
                }
            }
        }
    }

    @Test
    void thePathsToOneVertexAreThoseOfTheWholeListAlsoAtHubs() {
        History history =
                model("choice", "newcomers=0.3,degree=1.6,act.degree=1.3").history(3000, Draws.of(3, 0));
        Snapshot now = new Snapshot(history);
        FriendsOfFriends single = new FriendsOfFriends(history.vertices());
        int mostFriends = 0;
        for (int event = 100; event < history.events(); event += 97) {
            now.moveTo(event);
            single.clear(now.turn);
            Set<Integer> friends = IntStream.range(0, now.degree(now.actor()))
                    .mapToObj(i -> now.friend(now.actor(), i))
                    .collect(Collectors.toSet());
            mostFriends = Math.max(mostFriends, friends.size());
            for (int vertex = 0; vertex < now.vertices(); vertex++) {
                single.addPathsTo(now, vertex);
                FriendsOfFriends whole = now.friendsOfFriends();
                assertThat(now.areFriends(vertex, now.actor())).isEqualTo(friends.contains(vertex));
                assertThat(single.walk(vertex)).isCloseTo(whole.walk(vertex), within(1e-9));
                assertThat(single.reaches(vertex) ? single.newestPath(vertex) : -1)
                        .isEqualTo(whole.reaches(vertex) ? whole.newestPath(vertex) : -1);
            }
        }
        assertThat(mostFriends).isGreaterThan(8 * LinkLists.HUB);
    }

    @Test
    void logarithmsAreAccurate() {
        for (double value = 1e-9; value < 1e12; value *= 1.0137) {
            assertThat(Logarithms.of(value)).isCloseTo(Math.log(value), within(2e-14));
        }
        assertThat(Logarithms.of(1)).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "degree=1.5,idle=-1,age=0.7,shared=2,common=1,repeat=2",
                "idle=0.8,idle*idle=-0.1,degree*own-degree=-0.6,new*idle=-1,age=0.6,since-acted=-0.5,reciprocal=3",
                "same:x=2,distance:x*degree=0.4,community=1.5,odd=1,fitness=2,shared=-3,just-chosen=-9",
                "degree=1,idle=-0.5,shared=0.6,common=0.4,walk=0.2,path-age=-0.2,just-chosen*shared=3",
                "reciprocal=2,reciprocal*common=1,shared=1.5,shared*degree=-0.4,shared*same:x=0.7,shared*idle=0.1",
                "parity=1.5,degree=-2"
            })
    void drawsByRejectionFollowTheProbabilities(String text) {
        History history = random(150, 900, text.contains("reciprocal"));
        Snapshot now = new Snapshot(history);
        Map<String, Double> values = values(text);
        Chooser chooser = new LogitChooser(
                Decision.CHOOSE,
                TERMS.parse(List.copyOf(values.keySet()), Decision.CHOOSE),
                values.values().stream().mapToDouble(Double::doubleValue).toArray(),
                now);
        Draws draws = Draws.of(28, 0);
        int tries = 3000;
        double chiSquared = 0;
        int freedom = 0;
        for (int event = 40; event < history.events(); event += 1 + event % 17) {
            now.moveTo(event);
            int[] vertices = new int[history.vertices() + 1];
            double[] probabilities = new double[vertices.length];
            int count = Decision.CHOOSE.list(now, vertices);
            chooser.probabilities(vertices, count, probabilities);
            int[] seen = new int[history.vertices()];
            IntStream.range(0, tries).forEach(each -> seen[chooser.draw(draws)]++);
            assertThat(IntStream.range(0, count).map(i -> seen[vertices[i]]).sum())
                    .isEqualTo(tries);
            for (int i = 0; i < count; i++) {
                double expected = tries * probabilities[i];
                chiSquared += expected > 5
                        ? Math.pow(seen[vertices[i]] - expected, 2) / expected / (1 - probabilities[i])
                        : 0;
                freedom += expected > 5 ? 1 : 0;
            }
        }
        assertThat(freedom).isGreaterThan(1000);
        assertThat(chiSquared).isCloseTo(freedom, within(4.5 * Math.sqrt(2.2 * freedom)));
    }

    @Test
    void choiceByDegreeGrowsTheTreeOfBarabasiAndAlbert() {
        int size = 30_000;
        for (ChoiceModel model :
                List.of(model("choice", "newcomers=1,degree=1"), model("mixture", "newcomers=1,degree=1"))) {
            Network tree = Growth.of(model).grow(size);
            assertThat(tree.edges()).isEqualTo(size - 1);
            for (int k = 1; k <= 4; k++) {
                int degree = k;
                double expected = 4.0 / (k * (k + 1) * (k + 2));
                assertThat(IntStream.range(0, size)
                                        .filter(vertex -> tree.degree(vertex) == degree)
                                        .count()
                                / (double) size)
                        .isCloseTo(expected, within(4 * Math.sqrt(expected / size)));
            }
        }
    }

    @Test
    void theScheduleGivesJustTheSizeAndItsKindsOfEvent() {
        ChoiceModel model =
                model("choice", "newcomers=0.2,new-targets=0.1,new-pairs=0.05,reciprocal=2,same:x=1,groups=3");
        for (int size = 2; size < 60; size++) {
            assertThat(Growth.of(model).grow(size).vertices()).isEqualTo(size);
        }
        History history = Growth.of(model).history(4002);
        EventCounts counts = EventCounts.of(history, 1);

        assertThat(List.of(counts.twoNew(), counts.oneNew())).containsExactly(500, 3000);
        assertThat(counts.noneNew()).isBetween(6490, 6500);
        assertThat(history.network()).isEqualTo(Growth.of(model).grow(4002));
        assertThat(history.trait("x").toArray()).containsOnly(0, 1, 2);
    }

    @Test
    void predictionsAreTheProbabilitiesOfTheDefinition() {
        History history = random(25, 90, true);
        String terms = "in-degree=0.6,idle=-0.5,shared=1,reciprocal=2,same:x=0.7";
        PlainLogit plain = new PlainLogit(history, history.events());
        List<Integer> candidates = plain.candidates(3);
        List<Double> expected = plain.probabilities(values(terms), 3, candidates);
        List<ChoiceModel.LikelyChoice> found =
                model("choice", "newcomers=0.1," + terms).predict(history, history.name(3));

        assertThat(found)
                .hasSameSizeAs(candidates)
                .extracting(each -> -each.probability())
                .isSorted();
        for (int i = 0; i < candidates.size(); i++) {
            String name = history.name(candidates.get(i));
            assertThat(found.stream()
                            .filter(each -> each.vertex().equals(name))
                            .findFirst()
                            .orElseThrow()
                            .probability())
                    .isCloseTo(expected.get(i), within(1e-12));
        }
    }

    @Test
    void aHistoryGoesOnFromItsOwnEvents() {
        History history = random(60, 200, false);
        History longer = model("choice", "newcomers=0.25,same:x=9,idle=-1").extend(history, 100, 1);

        assertThat(List.of(longer.events(), longer.vertices()))
                .containsExactly(history.events() + 100, history.vertices() + 25);
        assertThat(IntStream.range(0, history.events()))
                .allMatch(e -> longer.name(longer.source(e)).equals(history.name(history.source(e)))
                        && longer.time(e) == history.time(e));
        assertThat(IntStream.range(history.events(), longer.events())
                        .filter(e -> longer.trait("x").value(longer.source(e))
                                == longer.trait("x").value(longer.target(e)))
                        .count())
                .isGreaterThan(90);
    }

    @Test
    @SuppressWarnings("try")
    void aRunawayIsReported() {
        List<String> notes = new ArrayList<>();
        try (StepWatch watch = StepWatch.open(notes::add)) {
            Growth.of(model("choice", "newcomers=0.3,degree=1,shared=2")).grow(2000);
            assertThat(notes).isEmpty();
            Growth.of(model("choice", "newcomers=1,degree=2")).grow(5000);
            Growth.of(model("choice", "newcomers=0.5,common=5,shared=5,act.degree=1.5"))
                    .grow(3000);
        }
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("one hub"),
                        note -> assertThat(note).contains("runs away"));
    }

    @Test
    void whatCannotWorkIsRefusedByName() {
        assertThatThrownBy(() -> model("choice", "newcomers=0.3,reciprocal=1,directed=0"))
                .hasMessageContaining("directed=false");
        assertThatThrownBy(() -> model("choice", "newcomers=0.5,act.shared=1"))
                .hasMessageContaining("cannot say who acts");
        assertThatThrownBy(() -> model("choice", "newcomers=0.5,new=1")).hasMessageContaining("only in a product");
        assertThatThrownBy(() -> model("choice", "newcomers=0.5,age*idle=1,idle*age=1"))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> model("choice", "newcomers=0.7,new-pairs=0.7")).hasMessageContaining("at most 1");
        assertThatThrownBy(() ->
                        Growth.of(model("choice", "newcomers=0.5,act.parity=1")).grow(50))
                .hasMessageContaining("cannot depend on the actor");
        assertThatThrownBy(() -> ExactLaw.of(model("choice", "newcomers=1"), 5)).hasMessageContaining("no exact law");
        assertThatThrownBy(() -> Growth.of(model("choice", "newcomers=1")).from(Network.complete(3)))
                .hasMessageContaining("no starting graph");
    }
}
