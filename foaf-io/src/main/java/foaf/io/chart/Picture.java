package foaf.io.chart;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.TraitColumn;
import foaf.io.WholeFile;
import foaf.io.chart.canvas.Pdf;
import foaf.io.chart.canvas.Png;
import foaf.io.chart.canvas.Scene;
import foaf.io.chart.canvas.Svg;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be written as PNG, SVG or PDF, or shown in a {@link Report}. Pictures are immutable, need no
 * display and no system fonts, and give the same bytes each time.
 */
public abstract sealed class Picture permits Chart, HeatTable, NetworkDrawing, PanelGrid, StyledPicture {
    private static final List<String> EXTENSIONS = List.of("png", "svg", "pdf");

    private volatile byte @Nullable [] svg;

    Picture() {}

    /**
     * Charts in one picture, lettered from A: up to three in a row and four in a square, or fewer in a row if the
     * picture is narrow. If only the first chart has a title, that is the title of the picture.
     */
    public static Picture panels(List<Chart> charts) {
        return new PanelGrid(charts);
    }

    /** As {@link #panels}, without charts of under two points. If none is left, the first is drawn as a bar. */
    public static Picture informativePanels(List<Chart> charts) {
        List<Chart> kept = charts.stream().filter(Chart::hasSeveralPoints).toList();
        return panels(
                kept.isEmpty() ? charts.stream().limit(1).map(Chart::asBar).toList() : kept);
    }

    /**
     * A network laid out by a multilevel force-directed method (Hu 2005), with vertices sized by degree. Time grows as
     * n log n, and linearly with the edges. Vertices are coloured by the {@link #defaultTrait}; for one colour, pass
     * {@code network.withTraits(List.of())}.
     *
     * @param seed picks the layout
     * @param labels how many vertices to name, from the highest degree down; a name with no room is left out
     * @throws BadInputException if the network has no vertices, or {@code labels} is negative
     */
    public static Picture network(Network network, long seed, int labels) {
        return new NetworkDrawing(network, seed, labels, defaultTrait(network).orElse(null));
    }

    /** The same, coloured by the trait of this name: with a legend if it is discrete, and else with a colour bar. */
    public static Picture network(Network network, long seed, int labels, String trait) {
        return new NetworkDrawing(network, seed, labels, network.trait(trait));
    }

    /**
     * The trait that colours a network if none is named: the first with 2 to 28 groups, or else the first continuous
     * one, or else the first. One that varies comes before one that does not. Empty if the network has no traits.
     */
    public static Optional<TraitColumn> defaultTrait(Network network) {
        return TraitColouring.preferred(network);
    }

    /** Refuses, ahead of long work, a file that is not .png, .svg or .pdf, or that cannot be written. */
    public static void requireWritable(Path file) {
        if (!EXTENSIONS.contains(extension(file))) {
            throw new BadInputException(
                    "cannot tell which kind of picture " + file + " is to be: end its name in .png, .svg or .pdf");
        }
        WholeFile.requireWritable(file);
    }

    /** The same picture, laid out anew with what a style sets. */
    public final Picture styled(PictureStyle style) {
        return new StyledPicture(this, style);
    }

    /** Writes a file, whole or not at all, as its name says: PNG at 300 dpi, or SVG or PDF, where text stays text. */
    public final void write(Path file) throws IOException {
        requireWritable(file);
        WholeFile.write(file, out -> {
            switch (extension(file)) {
                case "png" -> Png.write(scene(), out);
                case "svg" -> out.write(svg());
                default -> Pdf.write(scene(), out);
            }
        });
    }

    /**
     * What each panel shows, as objects for {@link foaf.io.Json#write}, from which the Python package draws with
     * matplotlib. Their keys may change in a later release.
     */
    public final List<Map<String, Object>> describe() {
        return describePanels();
    }

    abstract List<Map<String, Object>> describePanels();

    abstract Scene scene(PictureStyle style);

    final Scene scene() {
        return scene(PictureStyle.DEFAULT);
    }

    /** Kept, since a picture often goes both to a file and into a report. */
    final byte[] svg() {
        byte[] made = svg;
        if (made == null) {
            made = Svg.bytes(scene());
            svg = made;
        }
        return made;
    }

    private static String extension(Path file) {
        String name = file.toString();
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
