package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.FORMATS;
import static foaf.io.format.InMemoryFiles.names;
import static foaf.io.format.InMemoryFiles.parts;
import static foaf.io.format.InMemoryFiles.read;
import static foaf.io.format.InMemoryFiles.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of every format. {@code -Dfoaf.trials=100000} searches for longer. */
class RoundTripTest {
    private static final int TRIALS = Integer.getInteger("foaf.trials", 150);
    private static final Set<String> EDGES_ONLY = Set.of("edgelist", "csv", "tsv");
    private static final Set<String> NAMELESS = Set.of("mtx", "metis");
    private static final Set<String> CLOSED = Set.of("gml", "graphml", "gexf", "dot", "json");
    private static final Set<String> UNESCAPED = Set.of("dl", "sif", "lgl", "tgf");
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "Ann",
            "0",
            "1",
            "2",
            "007",
            "9000000000",
            "1.0",
            "-1",
            "n0",
            " ",
            "\t",
            "\n",
            ",",
            ";",
            "|",
            "\"",
            "'",
            "\\",
            "#",
            "%",
            "&amp;",
            "&#65;",
            "<",
            ">",
            "[",
            "]",
            "{",
            "}",
            "(",
            ":",
            "=1+1",
            "@",
            "--",
            "//",
            "*Edges",
            "graph",
            "node",
            "source",
            "target",
            "from",
            "to",
            "id",
            "weight",
            "NA",
            "sep=",
            "é",
            "e\u0301",
            "\u00a0",
            "\u2028",
            "\ufeff",
            "電",
            "😀");

    static List<NetworkFormat> formats() {
        return FORMATS.all();
    }

    private static Network randomNetwork(Random random, boolean isolated) {
        int vertices = 2 + random.nextInt(8);
        NetworkBuilder builder =
                new NetworkBuilder().ensureVertices(vertices).addEdge(0, 1 + random.nextInt(vertices - 1));
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int links = random.nextInt(2) + (isolated ? 0 : 1); links > 0; links--) {
                builder.addEdge(vertex, (vertex + 1 + random.nextInt(vertices - 1)) % vertices);
            }
        }
        Set<String> names = new LinkedHashSet<>();
        while (names.size() < vertices) {
            StringBuilder name = new StringBuilder();
            for (int pieces = random.nextBoolean() ? 1 : 1 + random.nextInt(3); pieces > 0; pieces--) {
                name.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            names.add(name.toString());
        }
        return random.nextInt(5) == 0 ? builder.build() : builder.build().withNames(new ArrayList<>(names)::get);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void writingThenReadingGivesTheSameGraph(NetworkFormat format) throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            Network network = randomNetwork(random, !EDGES_ONLY.contains(format.name()));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            // The formats with no escapes change some names, and say so.
            boolean renamed = format.write(network, out).toString().contains("put _ in");
            assertThat(renamed && !UNESCAPED.contains(format.name())).isFalse();
            byte[] file = out.toByteArray();
            String text = new String(file, UTF_8);
            Network back;
            try {
                back = read(file, "file." + format.extensions().get(0), DETECT).network();
            } catch (BadInputException e) {
                throw new AssertionError(text, e);
            }
            if (NAMELESS.contains(format.name()) || !network.hasNames()) {
                assertThat(back).as(text).isEqualTo(network);
            }
            assertThat(back.vertices()).as(text).isEqualTo(network.vertices());
            assertThat(back.edges()).as(text).isEqualTo(network.edges());
            if (!NAMELESS.contains(format.name()) && !renamed) {
                assertThat(parts(back)).as(text).isEqualTo(parts(network));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aDamagedFileGivesAClearErrorOrAValidGraph(NetworkFormat format) throws IOException {
        Random random = new Random(2);
        int faults = 0;
        for (int trial = 0; trial < 2 * TRIALS; trial++) {
            byte[] file = damage(write(randomNetwork(random, true), format), random);
            try {
                Network network =
                        read(file, "file." + format.extensions().get(0), DETECT).network();
                assertThat(names(network)).as(new String(file, UTF_8)).doesNotHaveDuplicates();
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith("file.").doesNotContain("Exception");
                faults++;
            }
        }
        assertThat(faults).isPositive();
    }

    private static byte[] damage(byte[] file, Random random) {
        int at = random.nextInt(file.length);
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(file, 0, at);
        int kind = random.nextInt(4);
        if (kind == 0) {
            damaged.write(random.nextInt(256));
        } else if (kind == 1) {
            damaged.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
        }
        int resume = kind == 2 ? random.nextInt(file.length) : kind == 3 ? file.length : at + random.nextInt(2);
        damaged.write(file, resume, file.length - resume);
        return damaged.toByteArray();
    }

    @Test
    void formatsWithAClosingMarkRefuseEveryCut() throws IOException {
        for (String name : CLOSED) {
            byte[] file = write(Network.complete(3), FORMATS.named(name));
            for (int length = 0; length < file.length - 1; length++) {
                byte[] cut = Arrays.copyOf(file, length);
                InMemoryFiles.refused(() -> read(cut, "file." + name, DETECT), "file." + name);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ann Lee", "a&b <c>", "Zoë", "😀", "n0"})
    void jgraphtValidatesAndReadsOurGraphMl(String name) throws IOException {
        Network network = Network.complete(3).withNames(List.of("x", name, "y")::get);
        SimpleGraph<Integer, DefaultEdge> graph =
                new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
        Map<Integer, String> names = new TreeMap<>();
        GraphMLImporter<Integer, DefaultEdge> importer = new GraphMLImporter<>();
        importer.setSchemaValidation(true);
        importer.addVertexAttributeConsumer((key, value) -> names.merge(
                key.getFirst(),
                value.getValue(),
                (old, later) -> key.getSecond().equals("name") ? later : old));
        importer.importGraph(graph, new StringReader(new String(write(network, FORMATS.named("graphml")), UTF_8)));
        assertThat(names.values()).containsExactly("x", name, "y");
        assertThat(graph.edgeSet()).hasSize(3);
    }

    @Test
    void spreadsheetsGetNoFormula() throws IOException {
        Network network = Network.complete(2).withNames(List.of("=1+1", "@x")::get);
        assertThat(new String(write(network, FORMATS.named("csv")), UTF_8))
                .isEqualTo("source,target\n\"'=1+1\",\"'@x\"\n");
    }

    @Test
    void warnsOfWhatAFormatCannotHold() throws IOException {
        Network network = new NetworkBuilder()
                .ensureVertices(3)
                .addEdge(0, 1)
                .build()
                .withNames(List.of("a\u0001", "a_", "")::get);
        OutputStream nowhere = OutputStream.nullOutputStream();
        assertThat(FORMATS.named("csv").write(network, nowhere))
                .anyMatch(warning -> warning.contains("so 1 is left out"));
        assertThat(FORMATS.named("mtx").write(network, nowhere))
                .singleElement()
                .asString()
                .contains("holds no names");
        assertThat(FORMATS.named("gml").write(network, nowhere))
                .singleElement()
                .asString()
                .contains("2 names");
        assertThat(names(read(write(network, FORMATS.named("graphml")), "a", DETECT)
                        .network()))
                .containsExactly("a__0", "a_", "_");
        assertThat(FORMATS.named("gml").write(Network.complete(3), nowhere)).isEmpty();
    }
}
