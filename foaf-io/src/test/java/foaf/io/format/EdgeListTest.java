package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.graph;
import static foaf.io.format.InMemoryFiles.names;
import static foaf.io.format.InMemoryFiles.read;
import static foaf.io.format.InMemoryFiles.refused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.BadInputException;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2|2 3|3 1|3 4",
                "1 2\r2 3\r\n3 1\n3 4\r\u001a",
                "  1   2 |2~3||   |3 1 # a remark|% another|3 4|",
                "1,2|2,3|3,1|3,4|,|,",
                "1; 2;|2; 3;|3; 1;|3; 4;",
                ",1,2|,2,3|,3,1|,3,4",
                "1 2~0.5|2 3~1|3 1~1|3 4~2",
                "1 2 0,5|2 3 1,5|3 1 1,5|3 4 2,5",
                "1;2;0,5|2;3;1,5|3;1;1,5|3;4;2,5",
                "1 2 0.5|2 3|3 1 7|3 4|",
                "1 2 {}|2 3 {'weight': 1, 'kind': 'a b'}|3 1 {'weight': 2}|3 4 {}",
                "1 -> 2|2 -> 3|3 -> 1|3 -> 4",
                "Source,Target|1,2|2,3|3,1|3,4",
                "source,target|1,2|2,3|source,target|3,1|3,4",
                "source,target|1,2.0|2,3.0|3,1.0|3,4.0",
                "source,target|1E+00,2|2E+00,3|3E+00,1|3E+00,4",
                "sep=;|SOURCE ;TARGET |1;2|2;3|3;1|3;4",
                "My network, May 2020||Exported by,me|Source,Target|1,2|2,3|3,1|3,4",
                "Edges from source to target|1 2|2 3|3 1|3 4",
                "Friends|a,b|1,2|2,3|3,1|3,4",
                "Weight,Target,Id,Source|9,2,0,1|9,3,1,2|9,1,2,3|9,4,3,3",
                "time,node_1,node_2|9,1,2|9,2,3|9,3,1|9,3,4",
                "id,who,whom|1,1,2|2,2,3|3,3,1|4,3,4",
                ",source,target|0,1,2|1,2,3|2,3,1|3,3,4",
                ",0,1|0,1,2|1,2,3|2,3,1|3,3,4",
                "Unnamed: 0,u,v|0,1,2|1,2,3|2,3,1|3,3,4",
                "\"from\" \"to\"|\"1\" 1 2|\"2\" 2 3|\"3\" 3 1|\"4\" 3 4",
                "# time src dst|9 1 2|9 2 3|9 3 1|9 3 4",
                "# Nodes: 4 Edges: 4|# FromNodeId~ToNodeId|1~2|2~3|3~1|3~4",
                "% sym positive|% 4 4 4|1 2 1 99|2 3 1|3 1 1 98|3 4 1 97",
                "```csv|\"1\",\"2\"|\"2\",\"3\"|\"3\",\"1\"|\"3\",\"4\"|```",
                "4 4 4|1 2|2 3|3 1|3 4",
                "#script.py|# GMT Mon Jan 01 00:00:00 2024|# |1 2 3|2 3|3 4|4",
                ",1,2,3,4|1,0,1,1,0|2,1,0,1,0|3,1,1,0,1|4,0,0,1,0",
                "1,2,3,4|0,1,1,0|1,0,1,0|1,1,0,1|0,0,1,0"
            })
    void readsOneGraphHoweverItIsSaved(String text) {
        assertThat(graph(read(text))).isEqualTo("1=2/1=3/2=3/3=4");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1 9000000000 => 1=9000000000
            007 7|7 7.0|7 +7 => +7=7/007=7/7=7.0
            a a|b c => a/b=c
            1 0||| => 0=1
            a b|c d => a=b/c=d
            v1 v2|v3 v4 => v1=v2/v3=v4
            node1,node2|node2,node3 => node1=node2/node2=node3
            node1,node2|Ann,Bob => Ann=Bob
            who,whom,n|Ann,Bob,3 => Ann=Bob
            who,whom,type|Ann,Bob,kin => Ann=Bob
            0,1|Ann,Bob|Bob,Cy => Ann=Bob/Bob=Cy
            Ann Lee,Bob Ray|Bob Ray,Cy => Ann Lee=Bob Ray/Bob Ray=Cy
            Lee, Ann~Bob|Bob~Cy => Bob=Cy/Bob=Lee, Ann
            Alexander~Bob|Bob~~Cy => Alexander=Bob/Bob=Cy
            "Lee, Ann" Bob|Bob "Cy ""C"" D" => Bob=Cy "C" D/Bob=Lee, Ann
            from~to|"Al" Y~Bob => "Al" Y=Bob
            Washington,_D.C. Paris|Paris Rome|Rome Oslo => Oslo=Rome/Paris=Rome/Paris=Washington,_D.C.
            (0, 0) (0, 1) {}|(0, 1) (1, 1) {} => (0, 0)=(0, 1)/(0, 1)=(1, 1)
            source,target|#java,#jvm|#jvm,#gc => #gc=#jvm/#java=#jvm
            source,target|source,a|a,target => a=source/a=target
            go from|from to|to go => from=go/from=to/go=to
            source,target|'=1+1,'tis => 'tis==1+1
            0 1 1|1 2 1|2 0 1 => 0=1/0=2/1=2
            1 2 3|2 3 1|3 1 2 => 1=2/1=3/2=3
            0 1 0|1 0 0|0 0 0 => 0=1/2
            0.0e+00 2.5e-01 0.0e+00|2.5e-01 0.0e+00 1.0e+00|0.0e+00 1.0e+00 0.0e+00 => 0=1/1=2
            ;a;b;c|a;;1;|b;1;;0,5|c;;0,5; => a=b/b=c
            a b c|a 0 1 0|b 1 0 0|c 0 0 0 => a=b/c
            a,b,c|0,1,0|1,0,1|0,1,0 => a=b/b=c
            ,a,#b|a,0,1|#b,1,0 => #b=a
            "","V1","V2","V3"|"1",NA,1,0|"2",1,NA,0|"3",0,0,NA => V1=V2/V3
            a 0 1 0|b 1 0 1|c 0 1 0 => a=b/b=c
            who,x,y,z|a,1,0,0|b,1,1,0|c,0,0,0 => a=x/b=x/b=y/c/z
            900 1 2|920 2 3|940 3 1 => 1=2/1=3/2=3
            0,a,b|1,b,c|2,c,a => a=b/a=c/b=c
            1 pp 2|2 pp 3|3 pp 4 => 1=2/2=3/3=4
            1: 2 3|2: 1|3: 1|4: => 1=2/1=3/4
            a b c|b a|c a d e|d c|e c => a=b/a=c/c=d/c=e
            1 2 5|1 3 2|1 4 7|1 5 1 => 1=2/1=3/1=4/1=5
            5|1 2|2 3|4 5|3 1 => 1=2/1=3/2=3/4=5
            5 9|0 1|0 2|0 3|1 2|1 3|2 3|1 0|2 0|3 0 => 0=1/0=2/0=3/1=2/1=3/2=3/4
            3 4|1 2|2 3 => 1=2/2=3/3=4
            1,99999|1e+05,1|100000,1.2e+07 => 100000=12000000/1=100000/1=99999
            a b,1e+05|a b,"100000" => 100000=a b
            ,b,c,d|a,1,0,0|b,0,1,1 => a=b/b=c/b=d
            ,0,1,2|a,0,1,0|b,1,0,1|c,0,1,0 => a=b/b=c
            a;b;c|FALSE;TRUE;FALSE|TRUE;FALSE;FALSE|FALSE;FALSE;FALSE => a=b/c
            plant,bee,fly,moth|rose,12,0,3|iris,0,4,0 => bee=rose/fly=iris/moth=rose
            % bip unweighted|% 2 1 2|1 1|1 2 => left-1=right-1/left-1=right-2
            """)
    void readsNamesAsText(String text, String expected) {
        assertThat(graph(read(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            mentor,pupil|Ann,Bob|Bob,Cy => line 1 => give ReadOptions.withHeader(false)
            mentor pupil|Ann Bob|Bob Cy => line 1 => give ReadOptions.withHeader(false)
            drug1,drug2|Ann,Bob|Bob,Cy => line 1 => give ReadOptions.withHeader(false)
            u v|a b|b c => line 1 => give ReadOptions.withHeader(false)
            from to|to go|go from => line 1 => give ReadOptions.withHeader(false)
            5 6|1 2|2 3|3 4|4 5|5 1|1 3 => line 1 => give ReadOptions.withHeader(false)
            town,giver,taker|Oslo,a,b|Rome,b,c => line 1 => withColumns
            Id,Label|1,Ann|2,Bob => line 1 => withColumns
            Ann Lee Bob Ray|Bob Ray Cy Wu|Cy Wu Ann Lee => line 1 => names with spaces
            source,target|a,b|Lee, Ann,b => line 3 => in quotes
            1 2|2 3|3 4 5 6|4 5 => line 3 => 4 columns
            1 2|2 3|3 => line 3 => cut off
            1 2 5|2 3 5|3 1 5|3 4 => line 4 => cut off
            source,target|1,2|,3| => line 3 => column 1
            1~2~5|2~~5|3~1~5|3~4~5 => line 2 => column 2
            source,target|a,b|"c,d|e,f => line 3 => never closed
            source,target|1,2|NA,3 => line 3 => missing value
            source,target|#N/A,2|2,3 => line 2 => missing value
            `# Nodes: 3 Edges: 3|1 2|2 3` => line 1 => declares 3 edges but holds 2
            % sym unweighted|% 3 3 3|1 2 => line 2 => declares 3 edges but holds 1
            ,a,b,c|a,0,1,0|b,yes,0,1|c,0,1,0 => line 3 => expected a number in the adjacency matrix
            s,b,c,All|a,1,0,1|b,0,2,2|All,1,2,3 => line 4 => totals
            0 1 0 1|1 0 1 0|0 1 0 1 => line 3 => adjacency matrix
            .5 0.2 0.3|0.1 0.8 0.1|0.3 0.3 0.4 => line 1 => withFormat("matrix")
            source,target => line 1 => no edges
            `# nothing` => input => no edges
            <!DOCTYPE html>|<html> => input => web page
            c graph|p edge 2 1|e 1 2 => input => DIMACS
            """)
    void saysWhereAndWhyItCannotRead(String text, String place, String cause) {
        refused(() -> read(text), "input: ", place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Ann Bob|Bob ann => differ only in letter case
            1 2|2 3|3 l => line 3: 'l' was read as a name
            source,target|#tag,a|a,b => shaped like a row, such as line 2
            `#a,x|#b,x|#c,y|x,y|y,z` => shaped like a row
            My report||source,target|a,b => skipped 1 line above the table
            `# Nodes: 9 Edges: 1|1 2` => declares 9 vertices
            1 2 0.5 => weights
            """)
    void notesWhatItAssumed(String text, String note) {
        assertThat(read(text).notes()).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            0,5,7|1,5,8|2,5,9|3,6,7|4,6,8|5,6,9 => withColumns("2", "3") => 5=7/5=8/5=9/6=7/6=8/6=9
            Ann knows Bob|Ann knows Cy|Dee knows Bob => withColumns("1", "3") => Ann=Bob/Ann=Cy/Bob=Dee
            town,giver,taker|Oslo,a,b|Rome,b,c => withColumns("2", "3") => a=b/b=c
            from,to|1,2,5|2,3,1|3,1,4|4,1,9 => withColumns("1", "2") => 1=2/1=3/1=4/2=3
            mentor,pupil|Ann,Bob|Bob,Cy => withHeader(true) => Ann=Bob/Bob=Cy
            Al,Di|Ann,Bob|Bob,Cy => withHeader(false) => Al=Di/Ann=Bob/Bob=Cy
            5 2|1 2|2 5 => withHeader(true) => 1=2/2=5/3/4
            .5 0 0.3|0 0.8 0|0.3 0 0.4 => withFormat("matrix") => 0=2/1
            0 1 2|1 0 3|2 3 0 => withColumns("1", "2") => 0=1/2=3
            0 1 2|1 2 3|2 3 4|3 4 0|4 0 1 => withFormat("adjlist") => 0=1/0=2/0=3/0=4/1=2/1=3/1=4/2=3/2=4/3=4
            a pp b|b pp c d|e|d pp a => withFormat("sif") => a=b/a=d/b=c/b=d/e
            `# 0|1 5|2 7|# 1|2 3` => withFormat("lgl") => 0=1/0=2/1=2
            1 2|2 1|#|1 2 => withFormat("tgf") => 1=2
            0 1 0 1|1 0 1 0 => withTwoModes() => column-1=row-2/column-2=row-1/column-3=row-2/column-4=row-1
            userId,movieId|1,1|1,2|2,1 => withTwoModes() => left-1=right-1/left-1=right-2/left-2=right-1
            from,to|a,b|c, => withMissingAsIsolated() => a=b/c
            from,to|1,2.0|3,NaN|,4.0 => withMissingAsIsolated() => 1=2/3/4
            from,to|a,b|c,NA|d,"NA" => withMissingAsIsolated() => NA=d/a=b/c
            1 2|3 -1 => withMissingAsIsolated() => 1=2/3
            from,to,linked|a,b,True|a,c,False => withZeroWeightsDropped(true) => a=b/c
            a b 1|b c 0.0|c d 2 => withZeroWeightsDropped(true) => a=b/c=d
            a b {'weight': 0}|b c {'weight': 2} => withZeroWeightsDropped(true) => a/b=c
            weight,from,to|0,a,b|1,b,c => withZeroWeightsDropped(true) => a/b=c
            a b 0|a c 0|a d 1|b c 1|b d 0|c d 1 => withZeroWeightsDropped(false) => a=b/a=c/a=d/b=c/b=d/c=d
            """)
    void theOptionThatAMessageAdvisesGivesTheNetwork(String text, String option, String expected) {
        String message;
        try {
            LoadedNetwork loaded = read(text);
            if (graph(loaded).equals(expected)) {
                return;
            }
            message = loaded.notes().toString();
        } catch (BadInputException e) {
            message = e.getMessage();
        }
        assertThat(message).contains(option);
        String advice = option
                + (message.contains(option + " with")
                        ? " with ReadOptions.withHeader(true) or ReadOptions.withHeader(false)"
                        : "");
        assertThat(AdvisedOptions.in(advice, DETECT))
                .extracting(options -> graph(read(text, options)))
                .contains(expected);
    }

    @Test
    void aThirdColumnNamesTheWeightsWhereSeveralCouldHoldThem() {
        String table = "a b 0 5|b c 3 0|c a 1 1";
        ReadOptions drop = DETECT.withZeroWeightsDropped(true);
        assertThat(graph(read("a b 1999 0|b c 2001 1", drop))).isEqualTo("a/b=c");
        refused(() -> read(table, drop), "withColumns(\"1\", \"2\", \"3\")");
        assertThat(graph(read(table, drop.withColumns("1", "2", "3")))).isEqualTo("a=c/b=c");
        assertThat(graph(read(table, drop.withColumns("1", "2", "4")))).isEqualTo("a=b/a=c");
    }

    /** In each row u and v are the ends of an edge of a tree, and the other letters are data. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            regulator,target,source => Gu,Gv,Kk => withColumns("1", "2")
            drug,target,source => Du,Gv,Kk => withColumns("1", "2")
            person,partner,from,to => Pu,Pv,y,z => withColumns("1", "2")
            sender,receiver,from,to => Pu,Pv,Ck,Cl => withColumns("1", "2")
            id,parent,size => u,v,k => withColumns("1", "2")
            layer,year,source,target => k,y,u,v => withColumns("3", "4")
            """)
    void theValuesCanOutweighTheWordsOfAHeader(String header, String pattern, String option) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(header);
        for (int u = 1; u <= 300; u++) {
            int year = 1950 + random.nextInt(50);
            Map<String, Integer> cells = Map.of(
                    "u",
                    u,
                    "v",
                    random.nextInt(u),
                    "k",
                    random.nextInt(5),
                    "l",
                    random.nextInt(5),
                    "y",
                    year,
                    "z",
                    year + 1 + random.nextInt(9));
            text.append('|')
                    .append(Pattern.compile("[a-z]")
                            .matcher(pattern)
                            .replaceAll(letter -> "" + cells.get(letter.group())));
        }
        String right =
                graph(read(text.toString(), AdvisedOptions.in(option, DETECT).get(0)));
        try {
            assertThat(graph(read(text.toString()))).isEqualTo(right);
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageContaining(option);
        }
    }

    @ParameterizedTest
    @CsvSource({"500, 1", "20, 20", "3000, 3000"})
    void aWeightedPathIsNoTableOfRowNumbers(int edges, int weights) {
        Random random = new Random(1);
        String path = IntStream.rangeClosed(1, edges)
                .mapToObj(i -> i + " " + (i + 1) + " " + (1 + random.nextInt(weights)))
                .collect(Collectors.joining("|"));
        assertThat(graph(read(path))).isEqualTo(graph(read(path, DETECT.withColumns("1", "2"))));
    }

    @Test
    void countsLoopsAndDuplicates() {
        LoadedNetwork loaded = read("a b|b a|b c|c a|a a");
        assertThat(graph(loaded)).isEqualTo("a=b/a=c/b=c");
        assertThat(loaded.loopsDropped()).isEqualTo(1);
        assertThat(loaded.duplicatesMerged()).isEqualTo(1);
        assertThat(loaded.notes()).isEmpty();
    }

    @Test
    void optionsSettleWhatIsAmbiguous() {
        String table = "mentor,pupil|Ann,Bob|Bob,Cy";
        assertThat(graph(read(table, DETECT.withHeader(true)))).isEqualTo("Ann=Bob/Bob=Cy");
        assertThat(graph(read(table, DETECT.withHeader(false)))).isEqualTo("Ann=Bob/Bob=Cy/mentor=pupil");
        String wide = "town,giver,taker|Oslo,a,b|Rome,b,c";
        assertThat(graph(read(wide, DETECT.withColumns("Giver", "taker")))).isEqualTo("a=b/b=c");
        assertThat(graph(read(wide, DETECT.withColumns("2", "3").withHeader(true))))
                .isEqualTo("a=b/b=c");
        refused(() -> read(wide, DETECT.withColumns("2", "3")), "withHeader(true)");
        refused(() -> read(wide, DETECT.withColumns("giver", "owner")), "no column");
        refused(() -> read("1 2|2 3", DETECT.withColumns("1", "3")), "no column '3'");
        assertThat(graph(read("0 1 1|1 0 1|1 1 0", DETECT.withFormat("edgelist"))))
                .isEqualTo("0=1");
        assertThat(graph(read("1: 2 3|4:", DETECT.withFormat("adjlist")))).isEqualTo("1=2/1=3/4");
    }

    @Test
    void invisibleDifferencesDoNotSplitAVertex() {
        assertThat(graph(read("Jos\u00e9 A,b|Jose\u0301\u00a0A\u00a0,c|b,c")))
                .isEqualTo("Jos\u00e9 A=b/Jos\u00e9 A=c/b=c");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            0 1 2 3 4 5|1 2 3 4 5 0 => transpose
            1 2;|2 3;|3 1; => a mark after it
            `  (0, 1)~1|  (1, 0)~1` => scipy.io.mmwrite
            1::2::5|1::3::4 => must separate the columns
            <NUMBER OF ZONES> 24|<NUMBER OF NODES> 24 => TNTP
            404: Not Found => a mark after it
            [(0, 1), (1, 2), (2, 0)] => Python list
            EdgeView([(0, 1), (1, 2)]) => Python list
            """)
    void refusesLayoutsThatOnlyPassForEdgeLists(String text, String cause) {
        refused(() -> read(text), cause);
    }

    @Test
    void readsTheirLookAlikesAndWhatAnOptionSettles() {
        assertThat(graph(read("a hub 1|b hub 2|c hub 2"))).isEqualTo("a=hub/b=hub/c=hub");
        assertThat(graph(read("1 pp 2|2 pp 3", DETECT.withColumns("1", "3")))).isEqualTo("1=2/2=3");
        assertThat(graph(read("1 \"2;\"|1 3"))).isEqualTo("1=2;/1=3");
    }

    @Test
    void notesWhatASpreadsheetOrPandasMayHaveDone() {
        assertThat(read("Source,Target|1.23457E+11,1.23458E+11|1.23457E+11,1.2E+17")
                        .notes())
                .anyMatch(note -> note.contains("rounded"));
        assertThat(read("0,1|5,6|6,7|5,7").notes()).anyMatch(note -> note.contains("withHeader(true)"));
        assertThat(read("0,1|1,2|2,0").notes()).isEmpty();
        assertThat(read("1,2|5,6|6,7").notes()).isEmpty();
    }

    @Test
    void theFastPathLeavesZerosAndShortRowsToTheSlowOne() {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i <= 40_000; i++) {
            text.append(i + "," + (i + 1) + "," + (i % 1000 == 0 ? "0.0" : i % 2 == 0 ? "0.25" : "3") + ","
                    + (7 + i % 9) + "|");
        }
        ReadOptions drop = DETECT.withColumns("1", "2", "3").withZeroWeightsDropped(true);
        assertThat(read(text.toString(), drop).network().edges()).isEqualTo(40_000 - 40);
        refused(() -> read(text + "1,2,3,4,5|" + text), "line 40001", "5 columns");
    }

    @Test
    void numbersComeFirstInRisingOrder() {
        assertThat(names(read("30 b|a 4|200 30").network())).containsExactly("4", "30", "200", "b", "a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void theFastPathKeepsNamesAndLineNumbers(String end) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i <= 40_000; i++) {
            text.append(i % 1000 == 0 ? "0" : "").append(i).append(i % 2 == 0 ? ' ' : '\t');
            text.append(99_980_000 + i).append(end);
        }
        LoadedNetwork loaded = read(text.toString().getBytes(UTF_8), "input", DETECT);
        assertThat(loaded.network().edges()).isEqualTo(40_000);
        assertThat(loaded.network().vertices()).isEqualTo(80_000);
        assertThat(InMemoryFiles.parts(loaded.network())).contains("01000=99981000", "100019999=39999");
        refused(() -> read((text + "5").getBytes(UTF_8), "input", DETECT), "line 40001:");
    }
}
