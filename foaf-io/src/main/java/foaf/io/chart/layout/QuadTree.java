package foaf.io.chart.layout;

import java.util.Arrays;

/**
 * The repulsion among all vertices in O(n log n), after Barnes and Hut (1986), Nature 324, 446–449: a cell whose
 * diagonal is less than θ times its distance acts as one mass at its centre of mass.
 *
 * <p>Cells lie in arrays in depth-first order, and the subtree of cell c is c up to {@code end[c]}. So a traversal
 * needs no stack: it opens a cell by going to c + 1, and skips it by going to {@code end[c]}.
 */
final class QuadTree {
    /** A cell is distant when its diagonal is less than this part of its distance. */
    private static final double THETA = 0.8;
    /** Up to this many vertices no cell is distant, since the error would visibly skew a symmetric graph. */
    private static final int EXACT_UP_TO = 200;

    private final Coordinates points;
    private final int[] masses;
    private final int[] order;
    private final double[] centreX;
    private final double[] centreY;
    private final double[] mass;
    private final double[] nearSquared;
    private final int[] end;
    private int cells;

    QuadTree(Coordinates points, int[] masses) {
        this.points = points;
        this.masses = masses;
        order = new int[points.size()];
        Arrays.setAll(order, v -> v);
        // Every cell but a leaf has two children or more.
        centreX = new double[2 * order.length];
        centreY = new double[2 * order.length];
        mass = new double[2 * order.length];
        nearSquared = new double[2 * order.length];
        end = new int[2 * order.length];
        build(0, order.length);
    }

    /** Adds each vertex's repulsion, m m' / d from every other, and the sum of m m' / d², its rate of change. */
    void addRepulsion(Coordinates forces, double[] stiffness) {
        for (int vertex : order) {
            double x = points.x()[vertex];
            double y = points.y()[vertex];
            double forceX = 0;
            double forceY = 0;
            double sum = 0;
            int cell = 0;
            while (cell < cells) {
                double dx = x - centreX[cell];
                double dy = y - centreY[cell];
                double squared = dx * dx + dy * dy;
                if (squared > nearSquared[cell]) {
                    double push = mass[cell] / squared;
                    forceX += push * dx;
                    forceY += push * dy;
                    sum += push;
                    cell = end[cell];
                } else {
                    cell++;
                }
            }
            forces.x()[vertex] += masses[vertex] * forceX;
            forces.y()[vertex] += masses[vertex] * forceY;
            stiffness[vertex] += masses[vertex] * sum;
        }
    }

    /** Makes the cell of a range of {@code order}, and then its children by quartering its bounding box. */
    private void build(int from, int to) {
        int cell = cells++;
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double x = points.x()[order[i]];
            double y = points.y()[order[i]];
            left = Math.min(left, x);
            right = Math.max(right, x);
            top = Math.min(top, y);
            bottom = Math.max(bottom, y);
            mass[cell] += masses[order[i]];
            centreX[cell] += masses[order[i]] * x;
            centreY[cell] += masses[order[i]] * y;
        }
        double diagonalSquared = (right - left) * (right - left) + (bottom - top) * (bottom - top);
        // Rounding must not move a leaf off its vertex, which would then repel itself.
        centreX[cell] = Math.min(right, Math.max(left, centreX[cell] / mass[cell]));
        centreY[cell] = Math.min(bottom, Math.max(top, centreY[cell] / mass[cell]));
        boolean exact = order.length <= EXACT_UP_TO && diagonalSquared > 0;
        nearSquared[cell] = exact ? Double.POSITIVE_INFINITY : diagonalSquared / (THETA * THETA);

        int middle = partition(from, to, points.x(), (left + right) / 2);
        int[] bounds = {
            from,
            partition(from, middle, points.y(), (top + bottom) / 2),
            middle,
            partition(middle, to, points.y(), (top + bottom) / 2),
            to
        };
        for (int quarter = 0; quarter < 4; quarter++) {
            int size = bounds[quarter + 1] - bounds[quarter];
            if (size > 0 && size < to - from) {
                build(bounds[quarter], bounds[quarter + 1]);
            }
        }
        end[cell] = cells;
    }

    /** Moves the vertices below the limit to the front of the range, and returns where the others begin. */
    private int partition(int from, int to, double[] coordinates, double limit) {
        int split = from;
        for (int i = from; i < to; i++) {
            int vertex = order[i];
            if (coordinates[vertex] < limit) {
                order[i] = order[split];
                order[split++] = vertex;
            }
        }
        return split;
    }
}
