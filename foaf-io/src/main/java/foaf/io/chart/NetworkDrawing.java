package foaf.io.chart;

import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.core.TraitColumn;
import foaf.core.support.Require;
import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Pen;
import foaf.io.chart.canvas.Scene;
import foaf.io.chart.canvas.TextBlock;
import foaf.io.chart.layout.Placement;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network as discs and lines, with an arrowhead for each arc. The area of a disc grows linearly with the degree, and its colour may show a trait. */
final class NetworkDrawing extends Picture {
    private static final int MAX_VERTICES = 10_000;
    private static final int MAX_EDGES = 200_000;
    private static final double LONGEST_SIDE = 520;
    private static final double LONGEST_UNIT = 45;
    private static final double LONGEST_LABEL = 125;
    private static final double WIDEST_KEY = 190;
    private static final double LARGEST_RADIUS = 12;
    private static final double GAP = 8;
    private static final int HUBS = 10;
    private static final Color BEHIND_LABELS = new Color(255, 255, 255, 120);

    private final Network network;
    private final @Nullable TraitColouring colouring;
    private final Placement placement;
    private final List<Integer> byFallingDegree;
    private final int labelCount;

    NetworkDrawing(Network network, long seed, int labelCount, @Nullable TraitColumn trait) {
        if (network.vertices() > MAX_VERTICES || network.edges() > MAX_EDGES) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "a drawing holds at most %,d vertices and %,d edges, and this network has %,d and %,d;"
                            + " plot its degrees instead, as 'foaf measure' can",
                    MAX_VERTICES,
                    MAX_EDGES,
                    network.vertices(),
                    network.edges()));
        }
        Require.that(network.vertices() > 0, "the network has no vertices, so there is nothing to draw");
        Require.that(labelCount >= 0, "the number of labels must be 0 or more, not " + labelCount);
        this.network = network;
        colouring = trait == null ? null : new TraitColouring(trait);
        placement = Placement.of(network, seed);
        byFallingDegree = IntStream.range(0, network.vertices())
                .boxed()
                .sorted(Comparator.comparingInt(v -> -network.degree(v)))
                .toList();
        this.labelCount = Math.min(labelCount, network.vertices());
    }

    @Override
    List<Map<String, Object>> describePanels() {
        return List.of(Descriptions.of(
                network, placement, vertex -> colouring == null ? VertexStyle.PLAIN : colouring.style(vertex)));
    }

    @Override
    Scene scene(PictureStyle style) {
        String description = "A network of " + network.vertices() + " vertices and " + network.edges() + " edges"
                + (network.isDirected() ? ", with arrows for its " + network.arcs() + " arcs" : "")
                + (colouring == null ? "" : ", coloured by " + colouring.traitName());
        double scale = style.scale(7);
        Drawing key = colouring == null ? new Drawing() : colouring.key(WIDEST_KEY, false);
        double keyWidth = colouring == null ? 0 : key.bounds().getWidth() + GAP;
        double ownWidth = Math.min(LONGEST_SIDE, LONGEST_UNIT * extent()) + scale * (2 * padding() + keyWidth);
        return style.scene("", description, Math.ceil(ownWidth), scale, width -> {
            if (colouring != null && keyWidth > width / (colouring.hasColourBar() ? 2 : 4)) {
                return draw(width).addBelow(colouring.key(width, true), GAP);
            }
            Drawing drawing = draw(width - keyWidth);
            return drawing.add(key, width, drawing.bounds().getY(), Anchor.TOP_RIGHT);
        });
    }

    private double extent() {
        return Math.max(1, Math.max(placement.width(), placement.height()));
    }

    /** The room on each side for discs and names. */
    private double padding() {
        return labelCount == 0 ? LARGEST_RADIUS / 2 : LARGEST_RADIUS;
    }

    private Drawing draw(double width) {
        double unit = (width - 2 * padding()) / extent();
        double left = (width - unit * placement.width()) / 2;
        double least = Math.min(3, 0.16 * unit);
        double most = Math.min(LARGEST_RADIUS, 4 + 0.3 * unit);
        double areaPerFriend = Math.min(
                0.5 * least * least,
                (most * most - least * least) / Math.max(1, network.degree(byFallingDegree.get(0))));
        List<Rectangle2D> discs = new ArrayList<>();
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            double radius = Math.sqrt(least * least + areaPerFriend * network.degree(vertex));
            double x = left + unit * placement.x()[vertex];
            discs.add(
                    new Rectangle2D.Double(x - radius, unit * placement.y()[vertex] - radius, 2 * radius, 2 * radius));
        }
        List<Path2D> arrowheads = new ArrayList<>();
        Drawing drawing = drawEdges(discs, arrowheads);
        for (int vertex : byFallingDegree) {
            Rectangle2D disc = discs.get(vertex);
            VertexStyle style = colouring == null ? VertexStyle.PLAIN : colouring.style(vertex);
            style.draw(drawing, disc.getCenterX(), disc.getCenterY(), disc.getWidth() / 2, Math.min(0.5, unit / 25));
        }
        drawLabels(drawing, discs, arrowheads, width);
        return drawing;
    }

    /** The more edges, the fainter each, so that dense parts show as darker and not as solid. Lists the arrowheads at each vertex. */
    private Drawing drawEdges(List<Rectangle2D> discs, List<Path2D> arrowheads) {
        double faintness = Math.max(1, Math.sqrt((double) network.edges() / 400));
        Pen pen = new Pen(Math.max(0.28, 0.75 / Math.sqrt(faintness)));
        Color grey = new Color(70, 70, 70, (int) (170 / Math.sqrt(Math.sqrt(faintness)) / Math.max(1, faintness / 7)));
        Drawing drawing = new Drawing();
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            Path2D lines = new Path2D.Double();
            for (int friend : network.friends(vertex)) {
                if (friend < vertex) {
                    lines.moveTo(
                            discs.get(vertex).getCenterX(), discs.get(vertex).getCenterY());
                    lines.lineTo(
                            discs.get(friend).getCenterX(), discs.get(friend).getCenterY());
                }
            }
            if (lines.getCurrentPoint() != null) {
                drawing.stroke(lines, grey, pen);
            }
        }
        for (int vertex = 0; vertex < network.vertices() && network.isDirected(); vertex++) {
            Path2D heads = new Path2D.Double();
            arrowheads.add(heads);
            for (int source : network.inNeighbours(vertex)) {
                addArrowhead(heads, discs.get(source), discs.get(vertex), 7 * pen.width());
            }
            if (heads.getCurrentPoint() != null) {
                drawing.fill(heads, new Color(70, 70, 70, Math.min(255, 3 * grey.getAlpha() / 2)));
            }
        }
        return drawing;
    }

    /** A triangle whose tip touches the target's disc. Between close discs it shrinks, to leave room for that of a reverse arc. */
    private static void addArrowhead(Path2D heads, Rectangle2D source, Rectangle2D target, double longest) {
        double across = source.getCenterX() - target.getCenterX();
        double down = source.getCenterY() - target.getCenterY();
        double distance = Math.sqrt(across * across + down * down);
        if (distance == 0) {
            return;
        }
        double radius = target.getWidth() / 2;
        double length = Math.max(longest / 3, Math.min(longest, 0.4 * (distance - radius - source.getWidth() / 2)));
        double tipX = target.getCenterX() + across * radius / distance;
        double tipY = target.getCenterY() + down * radius / distance;
        double backX = across * length / distance;
        double backY = down * length / distance;
        heads.moveTo(tipX, tipY);
        heads.lineTo(tipX + backX - backY / 3, tipY + backY + backX / 3);
        heads.lineTo(tipX + backX + backY / 3, tipY + backY - backX / 3);
        heads.closePath();
    }

    /** Puts each name beside its disc, where it covers no other name and the fewest discs, and if it can no arrowhead. Only a hub's may hide one. */
    private void drawLabels(Drawing drawing, List<Rectangle2D> discs, List<Path2D> arrowheads, double width) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (int vertex : byFallingDegree.subList(0, labelCount)) {
            TextBlock name = TextBlock.line(network.name(vertex), Math.min(LONGEST_LABEL, width / 2));
            Rectangle2D own = discs.get(vertex);
            Stream.of(Anchor.values())
                    .filter(anchor -> anchor != Anchor.CENTRE)
                    .map(anchor -> name.beside(own, anchor))
                    .filter(box -> box.getMinX() >= 0 && box.getMaxX() <= width)
                    .filter(box -> taken.stream().noneMatch(box::intersects))
                    .min(Comparator.<Rectangle2D>comparingLong(box -> discs.stream()
                                    .filter(disc -> !disc.equals(own) && box.intersects(disc))
                                    .count())
                            .thenComparing(box -> network.isDirected()
                                    && arrowheads.get(vertex).intersects(box)))
                    .filter(box -> taken.size() < HUBS
                            || discs.stream().noneMatch(disc -> box.contains(disc.getCenterX(), disc.getCenterY())))
                    .ifPresent(box -> {
                        taken.add(box);
                        drawing.fill(box, BEHIND_LABELS).text(name, box.getCenterX(), box.getCenterY(), Anchor.CENTRE);
                    });
        }
    }
}
