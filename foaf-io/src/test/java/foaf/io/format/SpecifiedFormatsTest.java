package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.bytes;
import static foaf.io.format.InMemoryFiles.graph;
import static foaf.io.format.InMemoryFiles.read;
import static foaf.io.format.InMemoryFiles.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each text is read with no file name, so these also test that content tells the format. */
class SpecifiedFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] ] => 1=2
            Creator "x"|Version 1|# c|graph|[ edge [ source 01 target 2 ] node [ id 2 name "b" ] node [ id 1 ] ] => 1=b
            graph[node[id 1 label "&Eacute;&#233;&#xe9;&amp;&x;" graphics[label "no" id 5]]] => Ééé&&x;
            graph [ node [ id "a" ] node [ id "b" label "say \\"hi\\" ]" ] edge [ source "a" target "b" ] ] => a=say "hi" ]
            graph [ node [ id 1 label "C:\\" ] node [ id 2 label "x" ] ] => C:\\/x
            graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] edge [ source 1 target 2 ] ] => a (1)=a (2)
            *Vertices 4|*Arcs|1 2|*Arcs|3 4 => 1=2/3=4
            % c|*network n|*VERTICES 3|1 "a b" 0.1 0.2|3 c|*Arcslist|1 -2 3|*Edges :2 "likes"|2: 2 c 5 => 2=a b/2=c/a b=c
            *Vertices 3|*Matrix|0 1 0|0 0 0.000|0 2.5 0 => 1=2/2=3
            *Vertices 5 2|*Matrix|1 0 0|0 1 1 => 1=3/2=4/2=5
            *Network a|*Vertices 2|*Edges|1 2|*Partition p|*Vertices 2|1|2|*Network b|*Vertices 9 => 1=2
            %MatrixMarket matrix coordinate pattern symmetric|3 3 1|2 1 => 1=2/3
            %MatrixMarket matrix coordinate pattern symmetric|% 3 3 1|2 1 => 1=2/3
            /* c */|*Vertices 2|1 "a "b""|2 "c"0.5|*Edges|1 2 => a "b"=c
            %%MatrixMarket matrix coordinate real general|%||3 3 2|1 2 0.0|3 1 -1e3 => 1=2/1=3
            %%MatrixMarket matrix coordinate pattern general|1 2 2|1 1|1 2 => column-1=row-1/column-2=row-1
            %%MatrixMarket matrix array real general|3 3|0|0|1.5|0|0|0|0|0|0 => 1=3/2
            %%MatrixMarket matrix array integer symmetric|3 3|0|0|0|0|7|0 => 1/2=3
            %%MatrixMarket matrix array real skew-symmetric|3 3|0|4|0 => 1=3/2
            %%MatrixMarket matrix array complex hermitian|2 2|0 0|0 1|0 0 => 1=2
            % c|4 2|2|1 4||2 => 1=2/2=4/3
            3 0|||| => 1/2/3
            4 4|2 4|1 3|2 4|1 3 => 1=2/1=4/2=3/3=4
            3 1 1|2 9|1 9|| => 1=2/3
            3 1 111 2|5 7 7 2 9|5 7 7 1 9|5 7 7 => 1=2/3
            A title|and more|*Vertices 2|*Edges|1 2 => 1=2
            {"nodes": [{"id": "a"}, {"id": "b"}, {"id": 7}], "edges": [{"source": "a", "target": 7, "w": NaN}]} => 7=a/b
            {"links": [{"source": 1, "target": 0}], "nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}]} => a=b/c
            {"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": [{"source": 2, "target": 0}]} => a=c/b
            {"nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 2, "target": 0}]} => 0=2/1
            {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": {"name": "a", "x": 1}}]} => a=b
            {"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1]}]} => (0, 0)=(0, 1)
            {"nodes": [{"key": "1", "attributes": {"label": "a", "id": 9}}, {"key": "2"}], "edges": [{"key": "e", "source": "1", "target": "2", "attributes": {"source": "x"}}]} => 2=a
            {"elements": {"nodes": [{"data": {"id": "1", "name": "a"}}, {"data": {"id": "2", "source": "db"}}], "edges": [{"data": {"source": 1, "target": 2}}]}} => 2=a
            [{"data": {"id": "a"}}, {"data": {"id": "e", "source": "a", "target": "b"}}, {"group": "nodes", "data": {"id": "b"}}] => a=b
            {"graph": {"nodes": {"a": {}, "b": {}, "c": {}}, "edges": [{"source": "a", "target": "b"}]}} => a=b/c
            {"edges": [["a", "b"], ["b", "c", {"weight": 2}]]} => a=b/b=c
            dl n=3|data:|0 1 0|0 0|0 0 0 0 => 1=2/3
            DL|N=3|FORMAT = FULLMATRIX DIAGONAL PRESENT|ROW LABELS:|"a b"|n|c|COLUMN LABELS:|"a b"|n|c|DATA:|0 1 0|1 0 0|0 0 0 => a b=n/c
            dl n=3 format=lowerhalf diagonal=absent|labels:|a,b,c|data:|1|0 2.5 => a=b/b=c
            dl n 3, format=uh|data:|0 0 1|0 0|0 => 1=3/2
            dl n=3|labels embedded|data:|a b c|c 1 0 0|a 0 0 1|b 0 0 0 => a=c/b
            dl n=4 format=nodelist1|labels embedded:|data:|a b c|d => a=b/a=c/d
            dl nr=2, nc=2 format=edgelist2|data:|1 1|2 1 3 => column-1=row-1/column-1=row-2/column-2
            dl nr=1 nc=2|row labels:|a|col labels:|x y|data:|0 1 => a=y/x
            dl n=3 nm=2 format=el1|matrix labels:|p q|data:|1 2|!|2 3 => 1=2/3
            `# a|b|c 0.5|# b|c|# d` => a=b/a=c/b=c/d
            1 Ann Lee|2|3 Cy|#|1 2 knows => 2=Ann Lee/Cy
            graph { a -- b -- c; d } => a=b/b=c/d
            /* c */ STRICT DiGraph "g" { rankdir=LR; node [shape=box]|# line|a:p:n -> b:s [w=1, x="}"][y=2] // c|} => a=b
            graph { {a b} -- subgraph s { c { d } } } => a=c/a=d/b=c/b=d
            graph { subgraph s { a } subgraph s { b } -- c } => a=c/b=c
            graph { a, b -- "c" + "d" } => a=cd/b=cd
            graph { "no\\|de" -- <x<b>y</b>> -- "\\"q\\"" } => "q"=x<b>y</b>/node=x<b>y</b>
            graph { -1.5--.5; 0 [name="é"]; a [label=b] } => -1.5=.5/a/é
            <graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml> => a=b
            <graphml><edge source="a" target="b"/></graphml> => a=b
            <graphml><graph><node id="a"><graph><node id="b"/><node id="c"/><edge source="b" target="c"/></graph></node></graph></graphml> => a/b=c
            <graphml><graph><hyperedge><endpoint node="a"/><endpoint node="b"/></hyperedge></graph><graph><node id="z"/></graph></graphml> => a=b
            <graphml><key id="k" attr.name="name"/><graph><node id="n0"><data key="k"><![CDATA[A&]]>B</data></node><node id="x"><data key="k">C</data></node></graph></graphml> => A&B/x
            <graphml><graph><node id="n0"><data key="d"><y:ShapeNode><y:NodeLabel>Ann<y:Model/></y:NodeLabel></y:ShapeNode></data></node></graph></graphml> => Ann
            |<?xml version="1.0"?><!-- <gexf --><!DOCTYPE graphml SYSTEM "none.dtd" [<!ENTITY e "]>'"><!-- ' -->]><graphml><graph><node id="a"/></graph></graphml> => a
            <gexf><graph><nodes><node id="1" label="a"><nodes><node id="2"/></nodes></node></nodes><edges><edge source="1" target="2"/></edges></graph></gexf> => 2=a
            """)
    void followsEachSpecification(String text, String expected) {
        assertThat(graph(read(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            gml => graph [|node [ id 1 ]|node [ id => line 3 => cut off
            gml => graph [|node [ id 1 ]| => line 1 => never closed
            gml => graph [|node [ id 1 ]|edge [ source 1 target 2 ]|] => line 3 => id of no node
            gml => graph [|node [ id 1 ]|node [ id 1 ]|] => line 3 => second node
            gml => graph [|node [ id 1 ]|edge [ source 1 ]|] => line 3 => no target
            net => *Vertices 2|*Edges|1 3 => line 3 => from 1 to 2
            net => *Vertices 2|*Edges|1 => line 3 => cut off
            net => *Vertices 3|1 "a"|2 "b" => line 1 => declares 3 vertices but holds 2
            net => *Vertices 2|1 "a => line 2 => never closed
            net => *Vertices 2|*Matrix|0 1|1 => line 2 => declares 4 matrix cells
            net => *Vertices 2000000000 => line 1 => limit
            net => *Vertices 200000000|*Edges|1 200000000 => line 1 => limit
            mtx => %%MatrixMarket matrix coordinate pattern general|3 3 2|1 2 => line 2 => declares 2 entries but holds 1
            mtx => %%MatrixMarket matrix coordinate pattern general|3 3 1|1 2|2 3 => line 2 => declares 1 entries but holds 2
            mtx => %%MatrixMarket matrix coordinate pattern general|3 3 1|0 2 => line 3 => from 1 to 3
            mtx => %%MatrixMarket matrix coordinate real general|3 3 2|1 2 1.0|2 3 => line 4 => cut off
            mtx => %%MatrixMarket matrix coordinate pattern general|200000000 200000000 1|1 2 => line 2 => limit
            mtx => %%MatrixMarket matrix array real general|99999999 99999999|1 => line 2 => cut off
            graph => 5 2|2|1 3|2 => line 1 => declares 5 vertices but holds 3
            graph => 3 3|2|1 3|2 => line 1 => declares 6 neighbours
            graph => 3 2|2|1 3|1 => line 1 => only one of its ends
            graph => 200000000 1|2|1 => line 1 => cut off
            dot => graph {|a -- b| => line 2 => cut off
            dot => graph {|a-b -- c|} => line 2 => expected a name
            dot => graph {|a -- ;|} => line 2 => expected a name
            dot => graph {|/* a -- b|} => line 2 => never closed
            graphml => <?xml version="1.0"?>|<graphml>|<graph><node id="a"/> => line 3 => cut off
            graphml => <graphml><graph>|<edge source="a"/></graph></graphml> => line 2 => no target
            graphml => <graphml><graph><hyperedge><endpoint node="a"/><endpoint node="b"/><endpoint node="c"/></hyperedge></graph></graphml> => line 1 => hyperedge joins 3
            gexf => <gexf><graph/></gexf>|<gexf/> => line 2 => damaged
            json => {"nodes": [{"id": 1}],|"links": [{"source": 1, "tar => line 2 => cut off
            json => {"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}]} => 'b' => no node
            json => {"nodes": [{"id": 1},|{"id": 1}], "links": []} => line 2 => second node
            json => {"nodes": [{"id": 1}], "adjacency": [[]]} => 'links' => node_link_data
            json => {"links": [{"source": 1}]} => line 1 => no target
            json => {"links": []}|{"links": []} => line 2 => JSON lines
            dl => dl n=2|data:|1 2 => line 3 => cut off
            dl => dl n=2 format=edgelist1|data:|1 3 => line 3 => from 1 to 2
            dl => dl n=2 format=edgelist1|data:|1 2|1 => line 4 => two vertices
            dl => dl n=2 format=edgelist1|labels embedded|data:|a b|b c => line 5 => none of the 2
            dl => dl n=2 format=blockmatrix|data: => line 2 => blockmatrix
            dl => dl n=200000000 format=edgelist1|data:|1 2 => line 2 => limit
            sif => a pp b|c pp => line 2 => no target
            lgl => a 1|# b => line 1 => expected #
            tgf => 1 a|2 b => line 2 => cut off
            tgf => 1 a|1 b|# => line 2 => second node
            xml => <?xml version="1.0"?><svg/> => file.xml => neither GraphML nor GEXF
            """)
    void saysWhereAndWhyItCannotRead(String ending, String text, String place, String cause) {
        refused(() -> read(bytes(text), "file." + ending, DETECT), "file." + ending + ": ", place, cause);
    }

    @Test
    void contentOutweighsTheNameAndTheOptionOutweighsBoth() {
        assertThat(graph(read(bytes("*Vertices 2|*Edges|1 2"), "a.gml", DETECT)))
                .isEqualTo("1=2");
        assertThat(graph(read(bytes("1 2|2 3|3 4"), "a.graph", DETECT))).isEqualTo("1=2/2=3/3=4");
        assertThat(graph(read(bytes("3 3 1|1 2 0.5"), "a.MTX", DETECT))).isEqualTo("1=2/3");
        refused(() -> read("graph { a }", DETECT.withFormat("gml")), "looks like dot");
        refused(() -> read("1 2", DETECT.withFormat("xls")), "the formats are edgelist");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            gml => graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 value 0 ] edge [ source 2 target 3 weight 2 ] ]
            graphml => <graphml><key id="w" attr.name="weight"/><graph><edge source="1" target="2"><data key="w">0.0</data></edge><edge source="2" target="3"/></graph></graphml>
            gexf => <gexf><graph><edges><edge source="1" target="2" weight="0"/><edge source="2" target="3"/></edges></graph></gexf>
            net => *Vertices 3|*Edges|1 2 0|2 3 0.5
            mtx => %%MatrixMarket matrix coordinate real general|3 3 2|1 2 -0e0|2 3 1
            graph => 3 2 1|2 0|1 0 3 4|2 4
            dot => graph { 1 -- 2 [weight=0]; 2 -- 3 }
            json => {"links": [{"source": 1, "target": 2, "weight": 0}, {"source": 2, "target": 3}]}
            dl => dl n=3 format=edgelist1|data:|1 2 0|2 3
            lgl => `# 2|1 0|3 1`
            tgf => 1|2|3|#|1 2 0|2 3
            """)
    void aWeightOfZeroIsAnEdgeUnlessTheUserSaysNot(String ending, String text) {
        LoadedNetwork kept = read(bytes(text), "a." + ending, DETECT);
        assertThat(graph(kept)).isEqualTo("1=2/2=3");
        assertThat(kept.notes()).anyMatch(note -> note.contains("withZeroWeightsDropped(true)"));
        assertThat(graph(read(bytes(text), "a." + ending, DETECT.withZeroWeightsDropped(true))))
                .isEqualTo("1/2=3");
    }

    @Test
    void sifHoldsSpacesOnlyInAFileWithTabs() {
        assertThat(graph(read(bytes("a b|x y~pp~z~w"), "a.sif", DETECT))).isEqualTo("a b/w=x y/x y=z");
        assertThat(graph(read(bytes("1 pp 2|2 pd 3"), "a.sif", DETECT.withColumns("1", "3"))))
                .isEqualTo("1=2/2=3");
    }

    @Test
    void metisDoesNotCountItsTwoListingsAsDuplicates() {
        assertThat(read("3 2|2|1 3|2").duplicatesMerged()).isZero();
    }

    @Test
    void neverLoadsAnEntity(@TempDir Path folder) throws IOException {
        Path entity = Files.writeString(folder.resolve("entity.txt"), "private");
        Path dtd = Files.writeString(folder.resolve("outer.dtd"), "<!ENTITY e 'private'>");
        String inContent = "<graphml><graph><node id='n0'><data>&e;</data></node></graph></graphml>";
        String inAttribute = "<graphml><graph><node id='a&e;'/></graph></graphml>";
        refused(
                () -> read("<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + entity.toUri() + "'>]>" + inContent),
                "never loaded");
        refused(() -> read("<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>" + inAttribute), "never loaded");
    }

    @Test
    void refusesDeepNestingAndHugeProducts() {
        refused(() -> read("graph [ " + "a [ ".repeat(100_000)), "nesting is past the limit");
        refused(() -> read("graph " + "{".repeat(100_000)), "nesting is past the limit");
        refused(() -> read("<graphml>" + "<graph><node id='a'>".repeat(10_000)), "nesting is past the limit");
        refused(() -> read("{\"a\": " + "[".repeat(100_000)), "past a limit");
        StringBuilder members = new StringBuilder();
        for (int i = 0; i < 8000; i++) {
            members.append(i).append(' ');
        }
        refused(() -> read("graph { subgraph s {" + members + "} -- subgraph s {} }"), "past the limit");
    }
}
