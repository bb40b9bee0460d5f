package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.FORMATS;
import static foaf.io.format.InMemoryFiles.bytes;
import static foaf.io.format.InMemoryFiles.read;
import static foaf.io.format.InMemoryFiles.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.History;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectedFilesTest {
    private static final ReadOptions DIRECTED = DETECT.withDirection();

    /** The arcs as "a>b", sorted. */
    static String arcs(Network network) {
        int[] ends = network.toArcArray();
        return IntStream.range(0, ends.length / 2)
                .mapToObj(i -> network.name(ends[2 * i]) + ">" + network.name(ends[2 * i + 1]))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            digraph { a -> b -> c [dir=back] }                                   ! b>a c>b
            digraph { a -> b [dir=both]; b -> c [dir=none] }                     ! a>b b>a b>c c>b
            digraph { { edge [dir=back]; a -> b; a -> c [dir=forward] } c -> d } ! a>c b>a c>d
            graph { a -- b [dir=forward]; a -- c [dir=back]; c -- d }            ! a>b c>a c>d d>c
            """)
    void dotSaysWhereTheArrowheadsAre(String text, String arcs) throws IOException {
        assertThat(arcs(FORMATS.read(new ByteArrayInputStream(bytes(text)), "a.dot", DIRECTED)
                        .network()))
                .isEqualTo(arcs);
    }

    private static LoadedHistory history(String text, ReadOptions options) throws IOException {
        return FORMATS.readHistory(new ByteArrayInputStream(bytes(text)), "input", options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            txt     ! 2 1|2 3|3 2|                                           ! 2>1 2>3 3>2     ! ``
            csv     ! target,source|1,2|3,2|                                 ! 2>1 2>3         ! from column 2 ('source')
            csv     ! cited,citing|1,2|3,2|                                  ! 2>1 2>3         ! to column 1 ('cited')
            csv     ! to,weight,from|a,5,b|c,6,b|                            ! b>a b>c         ! from column 3
            csv     ! cited_paper_id,citing_paper_id|1,2|3,2|                ! 2>1 2>3         ! from column 2
            txt     ! # ToNodeId FromNodeId|1 2|3 2|                         ! 2>1 2>3         ! from column 2
            csv     ! Source,Target,Type|1,2,Directed|2,3,Undirected|        ! 1>2 2>3 3>2     ! each way
            txt     ! % sym unweighted|1 2|                                  ! 1>2 2>1         ! each way
            txt     ! # Undirected graph|1 2|2 3|                            ! 1>2 2>1 2>3 3>2 ! each way
            csv     ! ,a,b,c|c,1,0,0|a,0,1,0|b,0,0,0|                        ! a>b c>a         ! from the rows
            adjlist ! a b c|c a|                                             ! a>b a>c c>a     ! ``
            mtx     ! %%MatrixMarket matrix coordinate pattern general|3 3 2|1 2|3 2| ! 1>2 3>2 ! ``
            mtx     ! %%MatrixMarket matrix coordinate pattern symmetric|2 2 1|2 1| ! 1>2 2>1  ! each way
            mtx     ! %%MatrixMarket matrix array real general|2 2|0|1|0|0|  ! 2>1             ! ``
            graph   ! 2 1|2|1|                                               ! 1>2 2>1         ! each way
            lgl     ! # a|b|                                                 ! a>b b>a         ! each way
            net     ! *Vertices 3|*Arcs|2 1|*Edges|2 3|                      ! 2>1 2>3 3>2     ! each way
            net     ! *Vertices 3|*Arcslist|2 1 3|                           ! 2>1 2>3         ! ``
            net     ! *Vertices 2|*Matrix|0 0|1 0|                           ! 2>1             ! ``
            dot     ! digraph { b -> a -> c }                                ! a>c b>a         ! ``
            dot     ! graph { b -- a }                                       ! a>b b>a         ! each way
            dl      ! dl n=2 format=lowerhalf data:|0|1 0|                   ! 1>2 2>1         ! each way
            dl      ! dl n=2 data:|0 0|1 0|                                  ! 2>1             ! ``
            sif     ! b pd a c|                                              ! b>a b>c         ! ``
            tgf     ! 1|2|#|2 1|                                             ! 2>1             ! ``
            gml     ! graph [ node [ id 1 ] node [ id 2 ] edge [ target 1 source 2 ] directed 1 ] ! 2>1 ! ``
            gml     ! graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 ] ] ! 1>2 2>1 ! each way
            json    ! {"links": [{"source": "b", "target": "a"}]}            ! b>a             ! ``
            json    ! {"links": [{"source": "b", "target": "a"}], "directed": false} ! a>b b>a ! each way
            json    ! {"edges": [{"source": "b", "target": "a", "undirected": true}, ["b", "c"]]} ! a>b b>a b>c ! each way
            graphml ! <graphml><graph edgedefault="undirected"><edge source="b" target="a" directed="true"/><edge source="b" target="c"/></graph></graphml> ! b>a b>c c>b ! each way
            gexf    ! <gexf><graph defaultedgetype="directed"><edge source="b" target="a"/><edge source="b" target="c" type="mutual"/></graph></gexf> ! b>a b>c c>b ! each way
            """)
    void arcsRunAsTheFileSays(String ending, String text, String arcs, String note) {
        LoadedNetwork loaded = read(bytes(text), "a." + ending, DIRECTED);
        assertThat(loaded.network().isDirected()).isTrue();
        assertThat(arcs(loaded.network())).isEqualTo(arcs);
        assertThat(loaded.duplicatesMerged()).isZero();
        String notes = String.join("\n", loaded.notes());
        assertThat(notes).contains(note).doesNotContain("withDirection");
        assertThat(notes.contains("each way")).isEqualTo(note.equals("each way"));
    }

    @Test
    void aLongListKeepsTheOrderThatItsHeaderGives() {
        String rows =
                IntStream.range(1, 5000).mapToObj(v -> v / 2 + "," + v + "|").collect(Collectors.joining());
        Network network = read("cited,citing|" + rows, DIRECTED).network();
        assertThat(network.arcs()).isEqualTo(4999);
        assertThat(IntStream.range(1, 5000)).allMatch(v -> network.hasArc(v, v / 2));
        assertThat(read("cited,citing|" + rows, DIRECTED.withColumns("1", "2"))
                        .network()
                        .hasArc(1000, 2000))
                .isTrue();
    }

    @Test
    void randomNetworksComeBackFromEveryFormat() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            int size = 2 + random.nextInt(7);
            NetworkBuilder builder = new NetworkBuilder().directed(true);
            for (int vertex = 1; vertex < size; vertex++) {
                int other = random.nextInt(vertex);
                builder.addEdges(random.nextBoolean() ? new int[] {vertex, other} : new int[] {other, vertex});
            }
            for (int arc = random.nextInt(3 * size); arc > 0; arc--) {
                builder.addEdge(random.nextInt(size), random.nextInt(size));
            }
            Network network = trial % 2 == 0 ? builder.build() : builder.build().withNames(v -> "" + (v + 1));
            for (NetworkFormat format : FORMATS.all()) {
                if (format.writesArcs()) {
                    byte[] file = write(network, format);
                    assertThat(read(file, "a." + format.extensions().get(0), DIRECTED)
                                    .network())
                            .as(new String(file, UTF_8))
                            .isEqualTo(network);
                }
            }
        }
    }

    @Test
    void directionIsOfferedOnlyWhereItMatters() {
        String oneWay = "1 2|1 3|1 4|1 5|";
        for (String text : List.of("digraph { a -> b }", "% asym|1 2|", "citing,cited|1,2|", oneWay + "2 1|3 1|4 1|")) {
            assertThat(read(text).notes()).as(text).singleElement().asString().endsWith("ReadOptions.withDirection()");
        }
        for (String text : List.of(
                "graph { a -- b }", oneWay, "source,target|1,2|", oneWay + oneWay, oneWay + "2 1|3 1|4 1|5 1|")) {
            assertThat(read(text).notes()).as(text).isEmpty();
        }
    }

    @Test
    void aLargeListIsJudgedByASampleOfItsPairs() {
        StringBuilder forth = new StringBuilder();
        StringBuilder back = new StringBuilder();
        for (int v = 1; v < 100_000; v++) {
            forth.append(v + " " + v / 3 + "|");
            back.append(v / 3 + " " + v + "|");
        }
        assertThat(read(forth + "" + back).notes()).isEmpty();
        assertThat(read(forth + back.substring(0, back.indexOf("|", back.length() / 4) + 1))
                        .notes())
                .hasSize(1);
    }

    @Test
    void aReturnedArcIsAnEvent() throws IOException {
        LoadedHistory loaded = history("to,from,time|b,a,1|a,b,2|b,a,3|a,c,4|", DIRECTED);
        assertThat(arcs(loaded.history().network())).isEqualTo("a>b b>a c>a");
        assertThat(loaded.duplicatesMerged()).isEqualTo(1);
        assertThat(history("% sym|1 2 1 5|2 3 1 6|", DIRECTED).history().events())
                .isEqualTo(4);
    }

    @Test
    void aTimedGraphKeepsItsArcsAndTraits() throws IOException {
        History history = history("*Vertices 3|*Arcs|1 2 1 [1-*]|*Edges|2 3 1 [2-*]|", DIRECTED)
                .history();
        assertThat(arcs(history.network())).isEqualTo("1>2 2>3 3>2");
        history = history("digraph { c [age=3]; b [age=2]; a -> b [time=1]; b -> c [time=2] }", DETECT)
                .history();
        assertThat(history.trait("age").toArray()).containsExactly(Double.NaN, 2, 3);
    }

    @Test
    void aFormatThatKnowsNoArcsSaysSo() throws IOException {
        NetworkFormat plain = new NetworkFormat() {
            @Override
            public String name() {
                return "plain";
            }

            @Override
            public LoadedNetwork read(InputStream text, ReadOptions options) {
                return LoadedNetwork.of(new NetworkBuilder().addEdge(0, 1));
            }

            @Override
            public List<String> write(Network network, OutputStream out) {
                return List.of();
            }
        };
        LoadedNetwork loaded =
                new Formats(Set.of(plain)).read(new ByteArrayInputStream(bytes("x")), "a.plain", DIRECTED);
        assertThat(loaded.notes()).singleElement().asString().contains("plain reads no direction");
        for (NetworkFormat format : List.of(plain, FORMATS.named("metis"))) {
            assertThat(FORMATS.write(loaded.network(), OutputStream.nullOutputStream(), format))
                    .singleElement()
                    .asString()
                    .contains("direction is dropped");
        }
    }
}
