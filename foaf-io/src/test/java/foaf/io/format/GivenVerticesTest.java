package foaf.io.format;

import static foaf.io.format.DirectedFilesTest.arcs;
import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.FORMATS;
import static foaf.io.format.InMemoryFiles.bytes;
import static foaf.io.format.InMemoryFiles.refused;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.History;
import foaf.core.Network;
import foaf.core.TraitColumn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenVerticesTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.write(folder.resolve(name), bytes(text));
    }

    private LoadedNetwork joined(String edges, String vertices) throws IOException {
        return FORMATS.read(file("edges", edges), file("group.txt", vertices), DETECT.withDirection());
    }

    private LoadedHistory history(String edges, String vertices, ReadOptions options) throws IOException {
        return FORMATS.readHistory(file("edges", edges), file("year.txt", vertices), options);
    }

    private static String events(LoadedHistory loaded) {
        History history = loaded.history();
        return IntStream.range(0, history.events())
                .mapToObj(e -> history.name(history.source(e)) + ">" + history.name(history.target(e)) + "@"
                        + (long) history.time(e))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            id,group|3,1|1,2|2,3|                   ! group   ! column 1 ('id')
            group;id|1;3|2;1|3;2|                   ! group   ! column 2 ('id')
            ,id,size|0,3,1|1,1,2|2,2,3|             ! size    ! column 2 ('id')
            3 1|1 2|2 3|3 1|                        ! column2 ! column 1
            # from a survey|who,group|3,1|1,2|2,3|3,1| ! group ! column 1 ('who')
            *Vertices 3|2|3|1|                      ! group   ! positions
            % a comment|*Partition p|*vertices 3| 2| 3| 1| ! group ! positions
            """)
    void traitsGoByTheIds(String table, String trait, String key) throws IOException {
        LoadedNetwork loaded = joined("source,target|2,1|2,3|", table);
        assertThat(loaded.network().traits()).containsExactly(TraitColumn.discrete(trait, 2, 3, 1));
        assertThat(arcs(loaded.network())).isEqualTo("2>1 2>3");
        assertThat(loaded.notes()).singleElement().asString().contains(key);
    }

    @Test
    void otherIdsAreIsolatedVerticesOnlyIfEveryVertexHasARow() throws IOException {
        LoadedNetwork whole = joined("2 1|2 3|", "id,group|1,a|2,a|3,b|4,b|");
        assertThat(whole.network().vertices()).isEqualTo(4);
        assertThat(arcs(whole.network())).isEqualTo("2>1 2>3");
        assertThat(whole.notes()).anyMatch(note -> note.matches("added 1 isolated vertex.*'4'"));
        LoadedNetwork part = joined("2 1|2 3|", "id,group|01,5|2,6|3.0,7|");
        assertThat(part.network().trait("group").toArray()).containsExactly(Double.NaN, 6, Double.NaN);
        assertThat(String.join("\n", part.notes()))
                .contains("no row for 2 vertices, such as '1', '3'", "2 ids that match no vertex, such as '01', '3.0'");
    }

    @Test
    void theIdsMayComeLastAndAStrayWordIsNoted() throws IOException {
        LoadedNetwork loaded = joined("11 12|12 13|", "score,paper|1.5,11|2.5,12|about 3,13|");
        assertThat(String.join("\n", loaded.notes())).contains("column 2 ('paper')", "'score' as labels");
    }

    @Test
    void numberedEdgesGetAWarning() throws IOException {
        assertThat(joined("2 1|2 3|", "Source,Target,Id|2,1,1|2,3,2|").notes())
                .anyMatch(note -> note.matches("warning: .* a list of edges"));
    }

    @Test
    void aLabelIsANameUnlessItIsShared() throws IOException {
        assertThat(arcs(joined("2 1|2 3|", "Id,Label|1,Ann|2,Bo|3,Cy|").network()))
                .isEqualTo("Bo>Ann Bo>Cy");
        assertThat(joined("2 1|2 3|", "id,label|1,x|2,x|3,y|")
                        .network()
                        .trait("label")
                        .labels())
                .containsExactly("x", "y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            id,group|7,1|8,2|               ! no id is a vertex
            ,paper,group|0,1.0,a|1,2.0,b|2,3.0,c| ! column 2 ('paper') holds '1.0'
            rank,paper,g|3,1,a|1,2,a|2,3,b| ! either column 1 ('rank') or column 2 ('paper')
            group;node|1;3|2;1|3;2|         ! call the column of ids id
            3 1|1 2|2 3|                    ! either column 1 or column 2
            source,target|2,1|2,3|          ! a list of edges
            from,to,weight|1,2,5|2,3,6|3,1,7| ! a list of edges
            node1,node2|1,2|3,2|            ! a list of edges
            id,group|1,a|2,b|1,c|           ! line 4: the id '1'
            id,group|1,a|2,b,c|3,d|         ! line 3
            id,group|1,a|,b|                ! has no id
            id,a,a|1,2,3|                   ! two columns are named 'a'
            id,group|                       ! no rows
            *Vertices 2|1|2|                ! the network has 3 vertices
            *Vertices 3|1 "a"|2 "b"|3 "c"|  ! only numbers
            """)
    void badTablesAreRefused(String table, String cause) {
        refused(() -> joined("2 1|2 3|", table), "group.txt", cause);
    }

    @Test
    void anArcHasTheTimeOfItsSource() throws IOException {
        String edges = "cited,citing|01,03|01,02|03,02|02,04|01,01|";
        String table = "paper,year,field|01,1990,a|02,1991,b|03,1992,b|04,,a|";
        LoadedHistory loaded = history(edges, table, DETECT.withDirection());
        assertThat(events(loaded)).isEqualTo("02>03@1991 02>01@1991 03>01@1992");
        assertThat(loaded.loopsDropped()).isEqualTo(1);
        assertThat(loaded.history().traits()).containsExactly(TraitColumn.labelled("field", List.of("b", "b", "a")));
        assertThat(String.join("\n", loaded.notes()))
                .contains("1 arc points to a vertex with a later time", "1 arc whose source has no time, such as '04'");
        LoadedHistory undirected = history(edges, table, DETECT);
        assertThat(events(undirected)).isEqualTo(events(loaded));
        assertThat(undirected.history().isDirected()).isFalse();
    }

    @Test
    void anUndirectedEdgeHasTheTimeOfItsLaterEnd() throws IOException {
        LoadedHistory loaded = history("*Vertices 3|*Edges|1 2|3 1|", "*Vertices 3|1990|1991|1992|", DETECT);
        assertThat(events(loaded)).isEqualTo("2>1@1991 3>1@1992");
        assertThat(loaded.duplicatesMerged()).isZero();
    }

    @Test
    void theTimesOfTheEdgesComeFirstUnlessAColumnIsNamed() throws IOException {
        String edges = "source,target,time|b,a,5|c,a,4|";
        String table = "id,joined|a,1|b,2|c,3|";
        LoadedHistory own = history(edges, table, DETECT);
        assertThat(events(own)).isEqualTo("c>a@4 b>a@5");
        assertThat(own.history().trait("joined").toArray()).containsExactly(3, 1, 2);
        assertThat(events(history(edges, table, DETECT.withTime("joined")))).isEqualTo("b>a@2 c>a@3");
        refused(() -> history("b a|c a|", table, DETECT), "neither", "withTime(\"joined\")");
        refused(
                () -> history("source,target,time|b,a,5|c,a,|d,a,6|", "id,year|a,1990|", DETECT),
                "the time is missing");
    }

    @Test
    void positionsAreThoseOfTheFileInAHistoryToo() throws IOException {
        History history = history("*Vertices 3|*Arcs|3 2 1 [1-*]|1 2 1 [2-*]|", "*Vertices 3|7|8|9|", DETECT)
                .history();
        assertThat(history.trait("year").toArray()).containsExactly(9, 8, 7);
    }

    @Test
    void aWrittenTableGivesTheSameTraits() throws IOException {
        Network network = Network.complete(3)
                .withNames(List.of("=1+1", "007", "a, \"b\"")::get)
                .withTraits(List.of(
                        TraitColumn.continuous("size", 1, -2e-30, Double.NaN),
                        TraitColumn.discrete("x", -1, 0, 1),
                        TraitColumn.labelled("=club", List.of("@a", "b;c", "@a"))));
        FORMATS.write(network.withTraits(List.of()), folder.resolve("edges.gml"));
        for (String name : List.of("a.csv", "a.tsv.gz")) {
            FORMATS.writeVertices(network, folder.resolve(name));
            assertThat(FORMATS.read(folder.resolve("edges.gml"), folder.resolve(name), DETECT)
                            .network()
                            .traits())
                    .isEqualTo(network.traits());
        }
        assertThat(Files.readString(folder.resolve("a.csv"))).contains("'=1+1", "'=club", "'@a");
    }
}
