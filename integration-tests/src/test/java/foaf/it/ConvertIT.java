package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.io.format.FormatModule;
import foaf.io.format.Formats;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.NetworkFormat;
import foaf.io.format.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertIT {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            a b|b a|b c|c a|a a => 3 => 3 => 1 => 1
            1 9000000000 => 2 => 1 => 0 => 0
            graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] ] => 2 => 1 => 0 => 1
            *Vertices 4|*Arcs|1 2|*Arcs|3 4 => 4 => 2 => 0 => 0
            <graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml> => 2 => 1 => 0 => 0
            %MatrixMarket matrix coordinate pattern symmetric|3 3 1|2 1 => 3 => 1 => 0 => 0
            """)
    void readsWhatOtherToolsGetWrong(String text, int vertices, int edges, int loops, int duplicates) {
        Foaf.Result result =
                Foaf.pipe(text.replace('|', '\n').getBytes(UTF_8), "convert", "-", folder.resolve("a.gml"), "--json");
        assertThat(result.number("vertices")).isEqualTo(vertices);
        assertThat(result.number("edges")).isEqualTo(edges);
        assertThat(result.number("self_loops_dropped")).isEqualTo(loops);
        assertThat(result.number("duplicates_merged")).isEqualTo(duplicates);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "txt.gz",
                "csv.bz2",
                "tsv.xz",
                "gml.zip",
                "graphml",
                "gexf",
                "net",
                "mtx",
                "graph",
                "dot",
                "adjlist",
                "matrix",
                "json",
                "cyjs",
                "graphology",
                "dl",
                "sif",
                "lgl",
                "tgf"
            })
    void aGrownNetworkKeepsItsOrderThroughEveryFormatAndThroughAPipe(String ending) throws IOException {
        Path plain = folder.resolve("plain.txt");
        Path other = folder.resolve("other." + ending);
        for (Path file : List.of(plain, other)) {
            Foaf.run("grow", "friend:q=0.5,nq=2", "-n", 300, "--seed", 1, "-o", file)
                    .succeeded();
        }
        String expected =
                Foaf.run("convert", plain, "-", "--to", "metis").succeeded().out();
        assertThat(expected).startsWith("300 ");
        assertThat(Foaf.pipe(Files.readAllBytes(other), "convert", "-", "-", "--to", "metis")
                        .succeeded()
                        .out())
                .isEqualTo(expected);
        assertThat(Foaf.run("convert", other, "-", "--to", "metis").succeeded().out())
                .isEqualTo(expected);
    }

    @Test
    void saysWhatWasDroppedUnlessQuiet() throws IOException {
        Path in = file("in.txt", "a b 1|b a 2|c c 3");
        Foaf.Result result = Foaf.run("convert", in, "-").succeeded();
        assertThat(result.out()).endsWith("a b\n");
        assertThat(result.err())
                .contains("1 self-loop", "1 duplicate edge", "weights", "warning: an edge list cannot hold isolated");
        assertThat(Foaf.run("convert", in, "-", "--quiet").err()).isEmpty();
    }

    @Test
    void flagsSettleAnAmbiguousTable() throws IOException {
        Path in = Files.write(
                folder.resolve("in.csv"), "town,giver,taker\nOslo,Аня,b\nRome,b,c\n".getBytes("windows-1251"));
        Foaf.run("convert", in, "-").wasRefused("in.csv: line 1", "--columns");
        assertThat(Foaf.run("convert", in, "-", "--to", "csv", "--columns", "giver,taker", "--encoding", "cp1251")
                        .out())
                .isEqualTo("source,target\nАня,b\nb,c\n");
        Foaf.run("convert", in, "-", "--header", "--no-header").wasRefused("not both");
        Foaf.run("convert", in, "-", "--encoding", "klingon").wasRefused("no encoding 'klingon'");
    }

    @Test
    void flagsSayWhatZerosGapsAndTwoModesMean() throws IOException {
        Path in = file("in.csv", "from,to,weight|1,2,3|2,3,0|4,,|");
        Foaf.run("convert", in, "-").wasRefused("line 4", "--missing-as-isolated");
        assertThat(Foaf.run("convert", in, "-", "--to", "metis", "--missing-as-isolated", "--zero-weights", "drop")
                        .out())
                .isEqualTo("4 1\n2\n1\n\n\n");
        assertThat(Foaf.run("measure", in, "--missing-as-isolated", "--two-mode", "--json")
                        .number("vertices"))
                .isEqualTo(5);
        Foaf.run("convert", in, "-", "--zero-weights", "maybe").wasRefused("keep or drop");
        Foaf.run("convert", file("a.net", "*Vertices 1"), "-", "--two-mode").wasRefused("--two-mode is for edge lists");
        Path archive = Foaf.ROOT.resolve("integration-tests/src/test/resources/edges-and-nodes.tar");
        assertThat(Foaf.run("measure", archive, "--member", "edges.csv", "--json")
                        .number("vertices"))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "measure @",
                "convert @ out.gml",
                "draw @ -o out.svg --seed 1",
                "tail @ --degrees --bootstrap 10 --seed 1",
                "test @",
                "fit @ hub:nq=1 --seed 1",
                "grow friend:q=1,nq=1 -n 70 --seed 1 --start @",
                "exact hub:nq=1 -n 61 --start @",
                "theory friend:q=0.3,nq=all -n 70 --start @",
                "simulate friend:q=0.5,nq=1 -n 70 --runs 3 --seed 1 --start @"
            })
    void everyCommandThatReadsANetworkCanKeepItsLargestComponent(String command) throws IOException {
        String connected = Foaf.run("grow", "friend:q=0.5,nq=1", "-n", 60, "--seed", 1, "-o", "-")
                .out();
        Object[] words = (command + " --json --largest-component").split(" ");
        List<Map<String, Object>> results = new ArrayList<>();
        for (String text : List.of(connected, connected + "70 71|")) {
            Path in = file("in.txt", text);
            results.add(Foaf.run(Arrays.stream(words)
                            .limit(words.length - (text.equals(connected) ? 1 : 0))
                            .map(word -> word.equals("@")
                                    ? in
                                    : word.toString().startsWith("out.") ? folder.resolve((String) word) : word)
                            .toArray())
                    .json());
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void aReadingFlagWithNothingToReadIsRefused() throws IOException {
        Foaf.run("grow", "hub:nq=1", "-n", 9, "--largest-component").wasRefused("no --start");
        Foaf.run("tail", file("a.txt", "1|2|3"), "--largest-component").wasRefused("--degrees");
    }

    @Test
    void aSmallArchiveOfOneRepeatedEdgeIsRefusedInASmallHeap() throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write("1 2\n".repeat(1 << 20).getBytes(UTF_8));
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve("repeats.gz"))) {
            for (int i = 0; i < 100; i++) {
                member.writeTo(out);
            }
        }
        ProcessBuilder small = Foaf.launcher(folder, "measure", "repeats.gz");
        small.environment().put("JAVA_OPTS", "-Xmx64m");
        Foaf.finish(small).wasRefused("unpacked size is past the limit");
    }

    @Test
    void aPlugInReplacesTheBuiltInFormatOfItsName() throws IOException {
        Formats formats = Guice.createInjector(
                        new FormatModule(), binder -> FormatModule.bindFormat(binder, new Size("sif")))
                .getInstance(Formats.class);
        assertThat(formats.read(file("a.sif", "7")).network().vertices()).isEqualTo(7);
    }

    @Test
    void neverLosesAFile() throws IOException {
        Path in = file("in.csv", "source,target,weight|a,b,2|");
        Path link = Files.createSymbolicLink(folder.resolve("link.gml"), in);
        Path old = file("old.gml", "precious");
        Foaf.run("convert", in, in).wasRefused("it is the input");
        Foaf.run("convert", in, link).wasRefused("it is the input");
        Foaf.run("convert", file("cut.txt", "1 2|3"), old).wasRefused("cut.txt: line 2");
        Foaf.run("convert", in, folder.resolve("out.xlsx")).wasRefused("out.xlsx", ".graphml");
        Foaf.run("convert", folder.resolve("absent.txt"), old).wasRefused("no such file");
        assertThat(in).hasContent("source,target,weight\na,b,2\n");
        assertThat(old).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "link.gml", "old.gml", "cut.txt");
    }

    /** The number of vertices alone. */
    private record Size(String name) implements NetworkFormat {
        @Override
        public LoadedNetwork read(InputStream text, ReadOptions options) throws IOException {
            return LoadedNetwork.of(
                    new NetworkBuilder().ensureVertices(Long.parseLong(new String(text.readAllBytes(), UTF_8))));
        }

        @Override
        public List<String> write(Network network, OutputStream out) throws IOException {
            out.write(Integer.toString(network.vertices()).getBytes(UTF_8));
            return List.of("left out the edges");
        }
    }

    @Test
    void aNewFormatIsOneClassAndOneBinding() throws IOException {
        Formats formats = Guice.createInjector(
                        new FormatModule(), binder -> FormatModule.bindFormat(binder, new Size("size")))
                .getInstance(Formats.class);
        Path file = folder.resolve("a.size.gz");
        assertThat(formats.write(Network.complete(7), file)).containsExactly("left out the edges");
        assertThat(formats.read(file).network().vertices()).isEqualTo(7);
    }
}
