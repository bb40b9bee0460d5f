package foaf.io.chart;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.core.TraitColumn;
import foaf.io.chart.canvas.Scene;
import foaf.io.chart.canvas.TextBlock;
import foaf.io.chart.layout.Placement;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A network as discs and lines. The area of a disc grows linearly with the degree, and its colour may show a trait. */
final class NetworkDrawing extends Picture {
    private static final int MAX_VERTICES = 10_000;
    private static final int MAX_EDGES = 200_000;
    private static final double LONGEST_SIDE = 520;
    private static final double LONGEST_UNIT = 45;
    private static final double MARGIN = 6;
    private static final double LABEL_SIZE = 7;
    private static final double LONGEST_LABEL = 110;

    private final Network network;
    private final @Nullable TraitColouring colouring;
    private final Placement placement;
    private final double unit;
    private final List<Integer> byFallingDegree;
    private final List<Shape> labels = new ArrayList<>();
    private final List<Rectangle2D> labelBoxes = new ArrayList<>();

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
        if (network.vertices() == 0) {
            throw new BadInputException("the network has no vertices, so there is nothing to draw");
        }
        if (labelCount < 0) {
            throw new BadInputException("the number of labels must be 0 or more, not " + labelCount);
        }
        this.network = network;
        colouring = trait == null ? null : new TraitColouring(trait);
        placement = Placement.of(network, seed);
        unit = Math.min(LONGEST_UNIT, LONGEST_SIDE / Math.max(placement.width(), placement.height()));
        byFallingDegree = IntStream.range(0, network.vertices())
                .boxed()
                .sorted(Comparator.comparingInt(v -> -network.degree(v)))
                .toList();
        placeLabels(Math.min(labelCount, network.vertices()));
    }

    /** Puts each name on the side of its disc where it covers no other name, and the fewest discs. */
    private void placeLabels(int count) {
        List<Rectangle2D> discs =
                byFallingDegree.stream().map(v -> disc(v).getFrame()).toList();
        for (int vertex : byFallingDegree.subList(0, count)) {
            TextBlock name = TextBlock.line(network.name(vertex), LABEL_SIZE, LONGEST_LABEL);
            Rectangle2D disc = disc(vertex).getFrame();
            double width = name.width();
            double height = name.height();
            double middle = disc.getCenterY() - height / 2;
            List.of(
                            new Rectangle2D.Double(disc.getMaxX() + 1, middle, width, height),
                            new Rectangle2D.Double(disc.getMinX() - 1 - width, middle, width, height),
                            new Rectangle2D.Double(
                                    disc.getCenterX() - width / 2, disc.getMinY() - height, width, height),
                            new Rectangle2D.Double(disc.getCenterX() - width / 2, disc.getMaxY(), width, height))
                    .stream()
                    .filter(box -> !box.isEmpty() && labelBoxes.stream().noneMatch(box::intersects))
                    .min(Comparator.comparingLong(
                            box -> discs.stream().filter(box::intersects).count()))
                    .ifPresent(box -> {
                        labelBoxes.add(box);
                        labels.add(name.outline(box.x, box.y, TextBlock.START, TextBlock.START));
                    });
        }
    }

    private Ellipse2D disc(int vertex) {
        double least = Math.min(2.6, 0.16 * unit);
        double most = Math.min(11, 4 + 0.3 * unit);
        double degree = network.degree(vertex);
        double area = Math.min(
                0.5 * least * least,
                (most * most - least * least) / Math.max(1, network.degree(byFallingDegree.get(0))));
        double radius = Math.sqrt(least * least + area * degree);
        return new Ellipse2D.Double(x(vertex) - radius, y(vertex) - radius, 2 * radius, 2 * radius);
    }

    private double x(int vertex) {
        return unit * placement.x()[vertex];
    }

    private double y(int vertex) {
        return unit * placement.y()[vertex];
    }

    @Override
    Scene scene() {
        Rectangle2D bounds = disc(0).getFrame();
        byFallingDegree.forEach(vertex -> bounds.add(disc(vertex).getFrame()));
        // The bounds of a curved path became tighter in JDK 19, so the boxes of the labels are used.
        labelBoxes.forEach(bounds::add);
        double keyLeft = bounds.getMaxX() + MARGIN;
        if (colouring != null) {
            bounds.add(new Rectangle2D.Double(keyLeft, bounds.getY(), colouring.keyWidth(), colouring.keyHeight()));
        }
        return new Scene(
                (int) Math.ceil(bounds.getWidth() + 2 * MARGIN),
                (int) Math.ceil(bounds.getHeight() + 2 * MARGIN),
                "A network of " + network.vertices() + " vertices and " + network.edges() + " edges"
                        + (colouring == null ? "" : ", coloured by " + colouring.traitName()),
                surface -> {
                    surface.translate(MARGIN - bounds.getX(), MARGIN - bounds.getY());
                    paintEdges(surface);
                    paintVertices(surface);
                    if (colouring != null) {
                        surface.translate(keyLeft, bounds.getY());
                        colouring.paintKey(surface);
                    }
                });
    }

    /** The more edges, the fainter each, so that dense parts show as darker and not as solid. */
    private void paintEdges(Graphics2D surface) {
        double faintness = Math.max(1, Math.sqrt((double) network.edges() / 400));
        surface.setStroke(new BasicStroke(
                (float) Math.max(0.25, 0.7 / Math.sqrt(faintness)), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        surface.setPaint(
                new Color(70, 70, 70, (int) (170 / Math.sqrt(Math.sqrt(faintness)) / Math.max(1, faintness / 7))));
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            Path2D lines = new Path2D.Double();
            for (int friend : network.friends(vertex)) {
                if (friend < vertex) {
                    lines.moveTo(x(vertex), y(vertex));
                    lines.lineTo(x(friend), y(friend));
                }
            }
            if (lines.getCurrentPoint() != null) {
                surface.draw(lines);
            }
        }
    }

    private void paintVertices(Graphics2D surface) {
        surface.setStroke(new BasicStroke((float) Math.min(0.5, unit / 25)));
        for (int vertex : byFallingDegree) {
            (colouring == null ? VertexStyle.PLAIN : colouring.style(vertex)).paint(surface, disc(vertex));
        }
        surface.setPaint(Color.WHITE);
        surface.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        labels.forEach(surface::draw);
        surface.setPaint(Color.BLACK);
        labels.forEach(surface::fill);
    }
}
