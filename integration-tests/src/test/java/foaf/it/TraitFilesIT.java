package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.TraitColumn;
import foaf.core.rules.Rules;
import foaf.io.format.Formats;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.NetworkFormat;
import foaf.io.format.ReadOptions;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Traits and arcs on their way from grow to files and pictures. */
class TraitFilesIT {
    private static final String HOMOPHILY = "homophily:m=2,f=0.3,h=0.8";
    private static final Formats FORMATS = Formats.builtIn();
    private static final int BLUE = 0x0072B2;
    private static final int VERMILION = 0xD55E00;
    private static final int GREEN = 0x009E73;
    private static final int VIRIDIS_LOW = 0x440154;
    private static final int VIRIDIS_HIGH = 0xFDE725;

    @TempDir
    Path folder;

    @Test
    void traitsPassThroughGrowConvertAndStart() throws IOException {
        Path grown = folder.resolve("grown.graphml");
        Path converted = folder.resolve("converted.gexf.gz");
        Path larger = folder.resolve("larger.gml");
        Foaf.run("grow", HOMOPHILY, "-n", 60, "--seed", 1, "-o", grown).succeeded();
        Foaf.run("convert", grown, converted).succeeded();
        Foaf.run("grow", HOMOPHILY, "-n", 90, "--seed", 2, "--start", converted, "-o", larger)
                .succeeded();
        Network expected = Growth.of(Rules.builtIn().parse(HOMOPHILY)).seed(1).grow(60);
        assertThat(FORMATS.read(larger).network().trait("minority").toArray())
                .hasSize(90)
                .startsWith(expected.trait("minority").toArray());
        assertThat(Foaf.run("convert", grown, "-").succeeded().err()).contains("'minority' is left out", "graphml");
        assertThat(Foaf.run("grow", "friend:q=1,nq=1", "-n", 90, "--start", grown)
                        .succeeded()
                        .err())
                .contains("dropped the traits that the rule does not have: minority");
        assertThat(Foaf.run("simulate", "fitness:m=1", "-n", 90, "--runs", 2, "--start", grown)
                        .succeeded()
                        .err())
                .contains("does not have: minority", "draw the rule's traits that it lacks: fitness");
    }

    @Test
    void arcsAreWrittenOrRefusedBeforeTheGrowth() {
        assertThat(Foaf.run("grow", "friend:q=1,nq=all", "-n", 3, "--directed", "-o", "-")
                        .succeeded()
                        .out())
                .isEqualTo("1 0\n2 0\n2 1\n");
        // Growth of this size would be refused for another reason.

        Foaf.run("grow", HOMOPHILY, "-n", "1e9", "--directed", "-o", folder.resolve("a.graph"))
                .wasRefused("metis cannot write arcs", "graphml");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFormatThatKnowsNothingOfTraitsOrArcsWarnsAndIsRefused() throws IOException {
        NetworkFormat plain = new NetworkFormat() {
            @Override
            public String name() {
                return "plain";
            }

            @Override
            public LoadedNetwork read(InputStream text, ReadOptions options) {
                throw new UnsupportedOperationException();
            }

            @Override
            public List<String> write(Network network, OutputStream out) {
                return List.of();
            }
        };
        Network network = Network.complete(2).withTraits(List.of(TraitColumn.discrete("side", 0, 1)));
        assertThat(FORMATS.write(network, folder.resolve("a.plain"), plain))
                .singleElement()
                .asString()
                .contains("plain holds no traits", "'side'");
        assertThatThrownBy(() -> FORMATS.directed(plain))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("plain cannot write arcs");
    }

    private Foaf.Result draw(String dot, String picture, Object... more) {
        Object[] args = {"draw", "-", "--seed", 1, "--json", "-o", folder.resolve(picture)};
        Object[] all = Arrays.copyOf(args, args.length + more.length);
        System.arraycopy(more, 0, all, args.length, more.length);
        return Foaf.pipe(dot.getBytes(UTF_8), all);
    }

    private Set<Integer> colours(String picture) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(picture).toFile());
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToObj(pixel -> pixel & 0xFFFFFF)
                .collect(Collectors.toSet());
    }

    @Test
    void aTraitColoursTheDrawingUnlessItIsTurnedOff() throws IOException {
        String dot = "graph { a [age=0.5, club=\"<script>\"]; b [age=2.5, club=B]; a -- b -- c }";
        Foaf.Result byDefault = draw(dot, "club.png");
        assertThat(byDefault.at("trait")).isEqualTo("club");
        assertThat(byDefault.err()).contains("coloured by club", "--trait", "age");
        assertThat(colours("club.png")).contains(BLUE, VERMILION).doesNotContain(GREEN, VIRIDIS_HIGH);

        assertThat(draw(dot, "age.png", "--trait", "age").succeeded().err()).isEmpty();
        assertThat(colours("age.png")).contains(VIRIDIS_LOW, VIRIDIS_HIGH).doesNotContain(VERMILION);

        draw(dot, "off.svg", "--no-trait").succeeded();
        draw("graph { a -- b -- c }", "plain.svg").succeeded();
        assertThat(folder.resolve("off.svg")).hasSameBinaryContentAs(folder.resolve("plain.svg"));

        draw(dot, "no.png", "--trait", "sex").wasRefused("no trait 'sex'", "age, club");
        draw(dot, "no.png", "--trait", "age", "--no-trait").wasRefused("not both");
    }

    @Test
    void manyGroupsShareAStyleAndTheNameOfATraitStaysText() throws IOException {
        String dot = IntStream.range(0, 200)
                .mapToObj(v -> v + " [\"<script>\"=" + v + "];")
                .collect(Collectors.joining("", "graph {", "}"));
        draw(dot, "many.svg", "--labels", 0).succeeded();
        String svg = Files.readString(folder.resolve("many.svg"));
        assertThat(svg).doesNotContain("<script");
        // Each mark is filled and then outlined. Seven groups are squares, and the legend has eight discs.
        assertThat(svg.split("<circle", -1)).hasSize(1 + 2 * (200 - 7 + 8));
    }
}
