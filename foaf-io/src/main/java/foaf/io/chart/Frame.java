package foaf.io.chart;

import foaf.io.chart.Series.Mark;
import foaf.io.chart.Ticks.Tick;
import foaf.io.chart.Trace.Spot;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultIntervalXYDataset;

/**
 * The frame of a chart with its ticks and data, drawn by JFreeChart. It is given no text, which it would set through
 * the machine's fonts, and its axes count points, so that every logarithm is taken in one repeatable way.
 */
final class Frame {
    static final float TICK = 3;

    private final XYPlot plot = new XYPlot();
    private final Rectangle2D area;
    private int layers;

    Frame(Scale x, List<Tick> xTicks, Scale y, List<Tick> yTicks) {
        area = new Rectangle2D.Double(0, 0, x.length(), y.length());
        plot.setDomainAxis(new Ruler(x, xTicks));
        plot.setRangeAxis(new Ruler(y, yTicks));
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(Pen.THIN);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    }

    /** Adds the traces, with every band under every line. */
    void add(List<Trace> traces) {
        for (Trace trace : traces) {
            if (trace.series().spread.shaded()) {
                DeviationRenderer band = new DeviationRenderer(false, false);
                band.setAlpha(1);
                band.setAutoPopulateSeriesFillPaint(false);
                band.setDefaultFillPaint(trace.pen().shade());
                add(trace, trace.spans(), band);
            }
        }
        for (Trace trace : traces) {
            add(trace, trace.runs(), trace.series().mark == Mark.BARS ? bars(trace) : marks(trace));
            // A band over one value has no area, so it is shown as an error bar.
            List<List<Spot>> spans = trace.spans().stream()
                    .filter(span -> !trace.series().spread.shaded() || span.size() == 1)
                    .toList();
            XYErrorRenderer errors = new XYErrorRenderer();
            errors.setDrawXError(false);
            errors.setDefaultShapesVisible(false);
            errors.setCapLength(2.5);
            errors.setErrorStroke(Pen.THIN);
            add(trace, spans, errors);
        }
    }

    /** Fills a box, given in points from the bottom left corner. */
    void fill(double left, double bottom, double right, double top, Color colour) {
        // The outline closes the seams that smoothing leaves between neighbours.
        plot.addAnnotation(new XYBoxAnnotation(left, bottom, right, top, new BasicStroke(0.3f), colour, colour), false);
    }

    void paint(Graphics2D surface) {
        plot.draw(surface, (Rectangle2D) area.clone(), null, null, null);
    }

    private static XYItemRenderer marks(Trace trace) {
        boolean joined = trace.series().mark != Mark.POINTS;
        XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(joined, !joined);
        marks.setDrawSeriesLineAsPath(true);
        marks.setDrawOutlines(false);
        marks.setAutoPopulateSeriesShape(false);
        marks.setDefaultShape(trace.pen().marker(trace.markerRadius()));
        marks.setAutoPopulateSeriesStroke(false);
        marks.setDefaultStroke(trace.pen().stroke());
        for (int run = 0; run < trace.runs().size(); run++) {
            if (trace.runs().get(run).size() == 1) {
                marks.setSeriesShapesVisible(run, true);
            }
        }
        return marks;
    }

    private static XYItemRenderer bars(Trace trace) {
        XYBarRenderer bars = new XYBarRenderer();
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setBase(trace.ground());
        bars.setDrawBarOutline(true);
        bars.setDefaultOutlinePaint(trace.pen().colour());
        bars.setDefaultOutlineStroke(Pen.THIN);
        return bars;
    }

    private void add(Trace trace, List<List<Spot>> runs, XYItemRenderer renderer) {
        if (runs.isEmpty()) {
            return;
        }
        DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
        for (List<Spot> run : runs) {
            double[][] columns = new double[6][run.size()];
            for (int i = 0; i < run.size(); i++) {
                Spot spot = run.get(i);
                columns[0][i] = spot.x();
                columns[1][i] = spot.x() - trace.barWidth() / 2;
                columns[2][i] = spot.x() + trace.barWidth() / 2;
                columns[3][i] = spot.high();
                columns[4][i] = spot.low();
                columns[5][i] = spot.high();
            }
            renderer.setSeriesPaint(
                    data.getSeriesCount(),
                    renderer instanceof XYBarRenderer
                            ? trace.pen().shade()
                            : trace.pen().colour());
            data.addSeries(data.getSeriesCount(), columns);
        }
        plot.setDataset(layers, data);
        plot.setRenderer(layers++, renderer);
    }

    /** An axis with given ticks and no labels. */
    @SuppressWarnings("serial")
    private static final class Ruler extends NumberAxis {
        private final List<NumberTick> ticks;

        Ruler(Scale scale, List<Tick> ticks) {
            this.ticks = ticks.stream()
                    .map(tick -> new NumberTick(
                            tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR,
                            scale.at(tick.place()),
                            "",
                            TextAnchor.CENTER,
                            TextAnchor.CENTER,
                            0))
                    .toList();
            setRange(0, scale.length());
            setAxisLineVisible(false);
            setTickLabelsVisible(false);
            setTickMarkPaint(Color.BLACK);
            setTickMarkStroke(Pen.THIN);
            setTickMarkOutsideLength(TICK);
            setMinorTickMarksVisible(true);
            setMinorTickMarkOutsideLength(TICK / 2);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D surface, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks;
        }
    }
}
