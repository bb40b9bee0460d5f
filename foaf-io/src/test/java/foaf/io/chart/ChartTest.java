package foaf.io.chart;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.Table;
import foaf.io.chart.canvas.Drawing;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ChartTest {
    private static final String HOSTILE = "</title><script>alert(\"&\")</script> \0\ud800 日本 " + "long,".repeat(500);
    private static final double[] ENDS = {0, 1};

    @TempDir
    Path folder;

    private static Picture awkward() {
        double[] holed = {0, 1, NaN, 3, Double.POSITIVE_INFINITY};
        return Picture.panels(List.of(
                Chart.of(Axis.log(HOSTILE), Axis.log(HOSTILE))
                        .title(HOSTILE)
                        .add(Series.line(HOSTILE, holed, holed).withBand(new double[5], holed)),
                Chart.of(Axis.linear(""), Axis.log(""))
                        .add(Series.bars("none", new double[0], new double[0]))
                        .add(Series.vertical("nowhere", NaN)),
                Chart.heatMap(
                        Axis.categories("x", List.of(HOSTILE, "b")),
                        Axis.categories("y", List.of("all")),
                        Axis.log("z"),
                        new double[][] {{0}, {NaN}})));
    }

    private BufferedImage pixels(Picture picture) throws IOException {
        picture.write(folder.resolve("chart.PNG"));
        return ImageIO.read(folder.resolve("chart.PNG").toFile());
    }

    /** The centre of the pixels of exactly one colour. */
    private static Point2D centre(BufferedImage image, int colour) {
        int width = image.getWidth();
        int[] all = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        int[] found = IntStream.range(0, all.length)
                .filter(i -> (all[i] & 0xFFFFFF) == colour)
                .toArray();
        return new Point2D.Double(
                Arrays.stream(found).map(i -> i % width).average().orElseThrow(),
                Arrays.stream(found).map(i -> i / width).average().orElseThrow());
    }

    @Test
    void equalRatiosLieEquallyFarApartOnLogAxes() throws IOException {
        BufferedImage image = pixels(Chart.of(Axis.log("x"), Axis.log("y"))
                .add(Series.points("", new double[] {1, 0}, new double[] {1, 5}))
                .add(Series.points("", new double[] {10}, new double[] {100}))
                .add(Series.points("", new double[] {1000}, new double[] {1000}).colour(6)));
        Point2D first = centre(image, 0x0072B2);
        Point2D second = centre(image, 0xD55E00);
        Point2D third = centre(image, 0x56B4E9);
        assertThat(third.getX()).isGreaterThan(first.getX());
        assertThat(third.getY()).isLessThan(first.getY());
        assertThat((second.getX() - first.getX()) / (third.getX() - first.getX()))
                .isCloseTo(1 / 3.0, within(0.002));
        assertThat((second.getY() - first.getY()) / (third.getY() - first.getY()))
                .isCloseTo(2 / 3.0, within(0.002));
    }

    @Test
    void aHeatMapRunsByColumnsFromTheBottomLeft() throws IOException {
        Axis two = Axis.categories("", List.of("a", "b"));
        BufferedImage image = pixels(Chart.heatMap(two, two, Axis.linear("z"), new double[][] {{0, 1}, {NaN, 0.5}}));
        Point2D least = centre(image, 0x440154);
        assertThat(centre(image, 0xFDE725).getY()).isLessThan(least.getY() - 300);
        assertThat(centre(image, 0xD0D0D0).getX()).isGreaterThan(least.getX() + 300);
    }

    private static Optional<Point2D> legendPlace(Series series) {
        AxisScale scale = AxisScale.fit(Axis.linear(""), ENDS, 200, 0);
        PlacedSeries placed = PlacedSeries.of(series, new SeriesStyle(0, series.dash), scale, scale);
        Drawing data = new Drawing();
        placed.drawBand(data);
        placed.drawMarks(data);
        Legend legend = new Legend(200);
        legend.add(placed.swatch(), series.label);
        return legend.freePlace(data, new Rectangle2D.Double(0, -200, 200, 200));
    }

    @Test
    void aLegendAvoidsTheDataOrLeavesTheFrame() {
        assertThat(legendPlace(Series.line("falling", ENDS, new double[] {1, 0}))
                        .orElseThrow()
                        .getX())
                .isGreaterThan(100);
        assertThat(legendPlace(Series.line("rising", ENDS, ENDS)).orElseThrow().getX())
                .isLessThan(10);
        assertThat(legendPlace(Series.band("all over", ENDS, new double[2], new double[] {1, 1})))
                .isEmpty();
        assertThat(legendPlace(Series.bars("all over", ENDS, new double[] {1, 1})))
                .isEmpty();
    }

    @Test
    void whatLiesBeyondAnAxisIsCutOffAtTheFrame() throws IOException {
        BufferedImage image = pixels(
                Chart.of(Axis.linear("").from(0).to(1), Axis.linear("").from(0).to(1))
                        .add(Series.line("", new double[] {0.5, 0.5}, new double[] {-5, 5})));
        int x = (int) centre(image, 0x0072B2).getX();
        assertThat(image.getRGB(x, image.getHeight() / 2) & 0xFFFFFF).isEqualTo(0x0072B2);
        assertThat(image.getRGB(x, 0)).isEqualTo(Color.WHITE.getRGB());
    }

    @Test
    void aPanelOfOnePointIsLeftOutOrBecomesABar() {
        Chart curve = Chart.of(Axis.linear("x"), Axis.linear("curve")).add(Series.line("", ENDS, ENDS));
        Chart point = Chart.of(Axis.log("x"), Axis.log("point"))
                .add(Series.points("", new double[] {7, 8}, new double[] {1, 0}));

        assertThat(Picture.informativePanels(List.of(point, curve)).svg()).isEqualTo(curve.svg());
        Chart bar = Chart.of(Axis.linear("x"), Axis.linear("point"))
                .add(Series.bars("", new double[] {7, 8}, new double[] {1, 0}));
        assertThat(Picture.informativePanels(List.of(point, point)).svg()).isEqualTo(bar.svg());
    }

    @Test
    void barsAtWholeNumbersHaveNoTicksBetweenThem() {
        Chart bars = Chart.of(Axis.linear("degree"), Axis.linear("count"))
                .add(Series.bars("", new double[] {1, 2, 3}, new double[] {100, 300, 200}));

        assertThat(new String(bars.svg(), StandardCharsets.UTF_8))
                .contains(">2<")
                .doesNotContain(">1.5<");
    }

    @Test
    void aValueWithNoPlaceBreaksALine() {
        Series series = Series.line("", new double[] {1, 2, 3, 4, 5, 6}, new double[] {1, 2, 0, 4, NaN, 6});
        AxisScale scale = AxisScale.fit(Axis.log(""), series.x, 200, 0);
        assertThat(PlacedSeries.of(series, new SeriesStyle(0, series.dash), scale, scale)
                        .runs())
                .extracting(List::size)
                .containsExactly(2, 1, 1);
    }

    @Test
    void awkwardDataAndLabelsGiveSoundFilesOfAPrintableSize() throws Exception {
        Picture picture = awkward();
        assertThat(pixels(picture).getWidth()).isBetween(2000, 3200);

        picture.write(folder.resolve("a.svg"));
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a.svg").toFile());
        assertThat(svg.getDoctype()).isNull();
        assertThat(svg.getDocumentElement().getAttribute("viewBox")).startsWith("0 0 ");
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).startsWith("</title><script>");
        assertThat(Files.readString(folder.resolve("a.svg"))).doesNotContain("<script", "NaN", "∞");

        picture.write(folder.resolve("a.pdf"));
        picture.write(folder.resolve("b.pdf"));
        assertThat(folder.resolve("a.pdf")).hasSameBinaryContentAs(folder.resolve("b.pdf"));
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(folder.resolve("a.pdf")))) {
            assertThat(pdf.getNumberOfPages()).isOne();
        }
    }

    @Test
    void picturesDrawnSideBySideAreTheSame() {
        byte[] alone = awkward().svg();
        assertThat(Runner.local(4).map(8, i -> awkward().svg())).allMatch(bytes -> Arrays.equals(bytes, alone));
    }

    @Test
    void aReportShowsMarkupAsText() throws IOException {
        new Report(HOSTILE)
                .heading(HOSTILE)
                .text("a < b")
                .links(HOSTILE, List.of(HOSTILE))
                .table(new Table(HOSTILE, "x").add(HOSTILE, NaN).add("third", 1 / 3.0))
                .picture(awkward(), HOSTILE)
                .write(folder.resolve("report.html"));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("<p>a &lt; b</p>", "&lt;script&gt;alert(&quot;&amp;&quot;)", ">0.333333<", ">–<")
                .doesNotContain("<script", "\0", "http:", "https:");
    }

    @Test
    void everyCellNamesItsColumnForANarrowScreen() throws IOException {
        new Report("r")
                .table(new Table("model", "p \"value\"").add("friend", 0.5))
                .write(folder.resolve("report.html"));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("data-column=\"model\">friend<", "data-column=\"p &quot;value&quot;\">0.5<")
                .containsPattern("(?s)@media [^{]*max-width.*attr\\(data-column\\)");
    }

    @Test
    void aLinkIsAlwaysToAFileBesideThePage() throws IOException {
        new Report("r").links("See", List.of("a b+#é.csv", "javascript:x")).write(folder.resolve("report.html"));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("<a href=\"a%20b%2B%23%C3%A9.csv\">a b+#é.csv</a>", "href=\"javascript%3Ax\"");
    }

    @Test
    void mistakesAreNamed() {
        for (String name : List.of("chart.jpg", "png", "a.png/chart")) {
            assertThatThrownBy(() -> awkward().write(folder.resolve(name)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(".png, .svg or .pdf");
        }
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> Series.line("short", ENDS, new double[1]))
                .hasMessageContaining("'short' has 1 values");
        assertThatThrownBy(() -> Axis.log("k").from(0)).hasMessageContaining("'k' cannot run from 0");
    }
}
