package foaf.io.chart;

import foaf.io.chart.PlacedSeries.PlacedValue;
import foaf.io.chart.Series.MarkType;
import foaf.io.chart.Ticks.Tick;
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
 * The frame of a chart with its ticks and data, drawn by JFreeChart. JFreeChart is given no text, since it would use
 * the machine's fonts. Its axes are linear, in typographic points, so that every logarithm is taken by
 * {@link StrictMath} and is the same on any JDK.
 */
final class PlotFrame {
    static final float TICK = 3;

    private final XYPlot plot = new XYPlot();
    private final Rectangle2D area;
    private int layers;

    PlotFrame(AxisScale x, List<Tick> xTicks, AxisScale y, List<Tick> yTicks) {
        area = new Rectangle2D.Double(0, 0, x.length(), y.length());
        plot.setDomainAxis(new FixedTickAxis(x, xTicks));
        plot.setRangeAxis(new FixedTickAxis(y, yTicks));
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(SeriesStyle.THIN);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    }

    /** Adds the series, with every band under every line. */
    void add(List<PlacedSeries> placedSeries) {
        for (PlacedSeries placed : placedSeries) {
            if (placed.series().range.shaded()) {
                DeviationRenderer band = new DeviationRenderer(false, false);
                band.setAlpha(1);
                band.setAutoPopulateSeriesFillPaint(false);
                band.setDefaultFillPaint(placed.style().shade());
                add(placed, placed.rangeRuns(), band);
            }
        }
        for (PlacedSeries placed : placedSeries) {
            add(placed, placed.runs(), placed.series().mark == MarkType.BARS ? bars(placed) : marks(placed));
            // A band over one value has no area, so it is shown as an error bar.
            List<List<PlacedValue>> rangeRuns = placed.rangeRuns().stream()
                    .filter(rangeRun -> !placed.series().range.shaded() || rangeRun.size() == 1)
                    .toList();
            XYErrorRenderer errors = new XYErrorRenderer();
            errors.setDrawXError(false);
            errors.setDefaultShapesVisible(false);
            errors.setCapLength(2.5);
            errors.setErrorStroke(SeriesStyle.THIN);
            add(placed, rangeRuns, errors);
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

    private static XYItemRenderer marks(PlacedSeries placed) {
        boolean joined = placed.series().mark != MarkType.POINTS;
        XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(joined, !joined);
        marks.setDrawSeriesLineAsPath(true);
        marks.setDrawOutlines(false);
        marks.setAutoPopulateSeriesShape(false);
        marks.setDefaultShape(placed.style().marker(placed.markerRadius()));
        marks.setAutoPopulateSeriesStroke(false);
        marks.setDefaultStroke(placed.style().stroke());
        for (int run = 0; run < placed.runs().size(); run++) {
            if (placed.runs().get(run).size() == 1) {
                marks.setSeriesShapesVisible(run, true);
            }
        }
        return marks;
    }

    private static XYItemRenderer bars(PlacedSeries placed) {
        XYBarRenderer bars = new XYBarRenderer();
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setBase(placed.baseline());
        bars.setDrawBarOutline(true);
        bars.setDefaultOutlinePaint(placed.style().colour());
        bars.setDefaultOutlineStroke(SeriesStyle.THIN);
        return bars;
    }

    private void add(PlacedSeries placed, List<List<PlacedValue>> runs, XYItemRenderer renderer) {
        if (runs.isEmpty()) {
            return;
        }
        DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
        for (List<PlacedValue> run : runs) {
            double[][] columns = new double[6][run.size()];
            for (int i = 0; i < run.size(); i++) {
                PlacedValue point = run.get(i);
                columns[0][i] = point.x();
                columns[1][i] = point.x() - placed.barWidth() / 2;
                columns[2][i] = point.x() + placed.barWidth() / 2;
                columns[3][i] = point.high();
                columns[4][i] = point.low();
                columns[5][i] = point.high();
            }
            renderer.setSeriesPaint(
                    data.getSeriesCount(),
                    renderer instanceof XYBarRenderer
                            ? placed.style().shade()
                            : placed.style().colour());
            data.addSeries(data.getSeriesCount(), columns);
        }
        plot.setDataset(layers, data);
        plot.setRenderer(layers++, renderer);
    }

    /** An axis with given ticks and no labels. */
    @SuppressWarnings("serial")
    private static final class FixedTickAxis extends NumberAxis {
        private final List<NumberTick> ticks;

        FixedTickAxis(AxisScale scale, List<Tick> ticks) {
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
            setTickMarkStroke(SeriesStyle.THIN);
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
