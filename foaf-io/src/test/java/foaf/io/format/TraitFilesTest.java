package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.FORMATS;
import static foaf.io.format.InMemoryFiles.read;
import static foaf.io.format.InMemoryFiles.write;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Network;
import foaf.core.TraitColumn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TraitFilesTest {
    static Stream<String> holders() {
        return Stream.of("gml", "graphml", "gexf", "dot", "json", "cytoscape", "graphology");
    }

    private static TraitColumn labelled(String name, String... labels) {
        return TraitColumn.labelled(name, Arrays.asList(labels));
    }

    private static LoadedNetwork roundTrip(Network network, String format) throws IOException {
        return read(write(network, FORMATS.named(format)), "input", DETECT);
    }

    private static List<TraitColumn> traits(String text) {
        return read(text).network().traits();
    }

    private static String gml(String... nodes) {
        return IntStream.range(0, nodes.length)
                .mapToObj(i -> "node [ " + nodes[i] + " id " + i + " ]|")
                .collect(Collectors.joining("", "graph [|", "]"));
    }

    @ParameterizedTest
    @MethodSource("holders")
    void everyKindOfTraitReadsBackExactly(String format) throws IOException {
        Network network = Network.complete(4)
                .withTraits(List.of(
                        TraitColumn.discrete("Group", 0, Integer.MIN_VALUE, NaN, 7),
                        TraitColumn.continuous("fitness", 0.1 + 0.2, Double.MIN_VALUE, NaN, -Double.MAX_VALUE),
                        TraitColumn.continuous("whole", 1, 2, NaN, 1e15),
                        labelled("club", "<a> & \"b\"\\", " Zoë\n電", null, "NA"),
                        labelled("node", "007", "7", null, "8")));
        for (Network each : List.of(network, network.withNames(v -> "name " + v))) {
            LoadedNetwork loaded = roundTrip(each, format);
            assertThat(loaded.network()).isEqualTo(network);
            assertThat(loaded.network().traits()).isEqualTo(network.traits());
            assertThat(loaded.notes()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("holders")
    void anyDoubleReadsBackExactly(String format) throws IOException {
        double[] values = new Random(1)
                .longs()
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .limit(60)
                .toArray();
        List<TraitColumn> traits = List.of(TraitColumn.continuous("any", values));
        assertThat(roundTrip(Network.complete(60).withTraits(traits), format)
                        .network()
                        .traits())
                .isEqualTo(traits);
    }

    @ParameterizedTest
    @MethodSource("holders")
    void aTraitNamedLikeADrawingAttributeOrAKeyOfTheFormatIsKept(String format) throws IOException {
        List<TraitColumn> traits = Stream.of(
                        "x", "y", "size", "color", "height", "key", "source", "target", "group", "weight", "data")
                .map(name -> TraitColumn.discrete(name, 5, 0))
                .toList();
        Network back = roundTrip(Network.complete(2).withTraits(traits), format).network();
        assertThat(back).isEqualTo(Network.complete(2));
        assertThat(back.traits()).isEqualTo(traits);
    }

    @Test
    void aNameOrLabelThatTheFormatCannotHoldIsChangedWithAWarning() throws IOException {
        Network network = Network.complete(2)
                .withTraits(List.of(
                        TraitColumn.discrete("age group", 1, 2),
                        TraitColumn.discrete("age_group", 3, 4),
                        labelled("Label", "a\0", "a_")));
        assertThat(roundTrip(network, "gml").network().traits())
                .containsExactly(
                        TraitColumn.discrete("age_group_", 1, 2),
                        TraitColumn.discrete("age_group", 3, 4),
                        labelled("Label_", "a__0", "a_"));
        assertThat(String.join("\n", FORMATS.write(network, OutputStream.nullOutputStream(), FORMATS.named("gml"))))
                .contains("'age group' as 'age_group_'", "'Label' as 'Label_'", "1 group label");
    }

    @Test
    void theOtherFormatsWarnAndWriteWhatTheyWouldWithoutTraits() throws IOException {
        Network plain = Network.complete(3);
        Network network = plain.withTraits(List.of(TraitColumn.discrete("minority", 0, 1, 0)));
        for (NetworkFormat format : FORMATS.all()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            List<String> warnings = FORMATS.write(network, out, format);
            if (holders().anyMatch(format.name()::equals)) {
                assertThat(warnings).isEmpty();
            } else {
                assertThat(warnings).singleElement().asString().contains("'minority' is left out", "graphml");
                assertThat(out.toByteArray()).isEqualTo(write(plain, format));
            }
        }
    }

    @Test
    void graphMlHonoursTypesAndDefaults() {
        assertThat(traits("""
                <graphml>
                <key id="a" for="node" attr.name="ok" attr.type="boolean"><default>True</default></key>
                <key id="b" for="all" attr.name="igraph" attr.type="double"><default>4</default></key>
                <key id="c" for="node" attr.name="code" attr.type="string"/>
                <key id="d" for="node" attr.name="mixed" attr.type="long"/>
                <key id="e" for="node" attr.name="mixed" attr.type="double"/>
                <key id="f" for="edge" attr.name="kind" attr.type="int"><default>1</default></key>
                <key id="g" for="node" attr.name="unused" attr.type="int"/>
                <graph><edge source="q" target="p"/>
                <node id="p"><data key="a">false</data><data key="b">NaN</data><data key="c">1</data>
                  <data key="d"> 1 </data></node>
                <node id="q"><data key="c"><![CDATA[2]]></data><data key="e">1.5</data></node>
                </graph></graphml>"""))
                .containsExactly(
                        TraitColumn.discrete("ok", 1, 0),
                        TraitColumn.discrete("igraph", 4, NaN),
                        labelled("code", "2", "1"),
                        TraitColumn.continuous("mixed", 1.5, 1));
    }

    @Test
    void gexfHonoursDefaultsAndDropsWhatChangesOverTime() {
        LoadedNetwork loaded = read("""
                <gexf><graph><attributes class="node">
                <attribute id="0" title="club" type="string"><default>A</default></attribute>
                <attribute id="1" title="score" type="float"/><attribute id="2" title="tags" type="liststring"/>
                </attributes><attributes class="edge"><attribute id="0" title="kind" type="integer"/></attributes>
                <nodes><node id="p"><nodes><node id="q"/></nodes><attvalues><attvalue id="0" value="B"/>
                <attvalue for="1" value="1" end="5"/><attvalue for="1" value="2" start="5"/></attvalues></node>
                </nodes></graph></gexf>""");
        assertThat(loaded.network().traits()).containsExactly(labelled("club", "B", "A"));
        assertThat(String.join("\n", loaded.notes())).contains("'score', since a vertex has several", "'tags', since");
    }

    @Test
    void dotDefaultsReachTheNodesMadeAfterThemInTheirSubgraph() {
        assertThat(traits("graph { a; node [g=1, shape=box]; b; subgraph s { node [g=2]; a -- c }; d; subgraph s { e }"
                        + " f, h [g=\"3\"]; b [w=1e-20, height=2]; d [g=4, w=1e+20]; a -- b [g=9] }"))
                .containsExactly(
                        TraitColumn.discrete("g", NaN, 1, 2, 4, 2, 3, 3),
                        TraitColumn.continuous("w", NaN, 1e-20, NaN, 1e20, NaN, NaN, NaN));
    }

    @Test
    void jsonDialectsKeepTheirOwnKeysOutOfTheTraits() {
        TraitColumn club = labelled("club", "A", null);
        assertThat(traits("{\"nodes\": [{\"id\": 0, \"value\": 0, \"club\": \"A\"}, {\"id\": 1, \"value\": 1,"
                        + " \"club\": NaN}], \"links\": [{\"source\": 0, \"target\": 1, \"kind\": 2}]}"))
                .containsExactly(TraitColumn.discrete("value", 0, 1), club);
        assertThat(traits(
                        "{\"elements\": [{\"group\": \"nodes\", \"data\": {\"id\": \"0\", \"value\": 0, \"club\": \"A\"}},"
                                + " {\"data\": {\"source\": \"0\", \"target\": \"1\", \"kind\": 2}},"
                                + " {\"data\": {\"id\": \"1\", \"value\": 1, \"club\": null}, \"locked\": true}]}"))
                .containsExactly(club);
        assertThat(
                        traits(
                                "{\"graph\": {\"nodes\": {\"p\": {\"metadata\": {\"club\": \"A\"}}, \"q\": {}}, \"edges\": []}}"))
                .containsExactly(club);
    }

    @Test
    void drawingAttributesAreNoTraitsButALoneYOrBIs() {
        LoadedNetwork drawn = read(gml("label \"a\" X 1.5 Y 2.5 r 0 g 0 b 0 size 3 graphics [ w 1 ] height 180"));
        assertThat(drawn.network().traits()).containsExactly(TraitColumn.discrete("height", 180));
        assertThat(drawn.notes()).singleElement().asString().contains("'X', 'Y', 'r'", "drawing");
        assertThat(traits(gml("y 1 b 2"))).extracting(TraitColumn::name).containsExactly("y", "b");
    }

    @Test
    void oddValuesAreKeptUnchangedOrNoted() {
        LoadedNetwork loaded = read(gml(
                "time 3000000000 serial 9007199254740993 mixed 1 far +INF list 1 list 2 long \"" + "é".repeat(40_000)
                        + "\"",
                "time 1 serial 9007199254740992 mixed \"a\" far 0.5 list 1 long \"b\""));
        assertThat(loaded.network().traits())
                .containsExactly(
                        TraitColumn.continuous("time", 3e9, 1),
                        labelled("serial", "9007199254740993", "9007199254740992"),
                        labelled("mixed", "1", "a"),
                        TraitColumn.continuous("far", NaN, 0.5));
        assertThat(String.join("\n", loaded.notes()))
                .contains(
                        "'serial' as labels",
                        "'mixed' as labels",
                        "'far' as missing",
                        "'list', since",
                        "'long', since");
    }

    @Test
    void anAttributeOfItsOwnOnEveryVertexIsBounded() {
        LoadedNetwork loaded =
                read(gml(IntStream.range(0, 1200).mapToObj(i -> "a" + i + " 1").toArray(String[]::new)));
        assertThat(loaded.network().vertices()).isEqualTo(1200);
        assertThat(loaded.network().traits()).hasSize(1000);
        assertThat(loaded.notes()).containsExactly("dropped all but the first 1,000 vertex attributes");
    }

    @Test
    void aTableOfVerticesAddsItsColumnsToTheTraitsOfAnArchive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("network.gml"));
            zip.write("graph [ node [ id 0 w 1.0 ] node [ id 1 w 2.0 ] edge [ source 0 target 1 ] ]".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("nodes.csv"));
            zip.write("# index, name, club\n0,Ann,A\n1,Bob,\n2,Cy,B\n".getBytes(UTF_8));
        }
        assertThat(read(bytes.toByteArray(), "a.zip", DETECT).network().traits())
                .containsExactly(TraitColumn.continuous("w", 1, 2, NaN), labelled("club", "A", null, "B"));
    }
}
