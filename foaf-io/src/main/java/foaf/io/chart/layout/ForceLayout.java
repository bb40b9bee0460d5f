package foaf.io.chart.layout;

import foaf.core.Draws;
import foaf.core.Runner;

/**
 * A multilevel spring-electrical layout, after Hu (2005), <i>Efficient, high-quality force-directed graph drawing</i>,
 * The Mathematica Journal 10, 37–71. {@link Coarsening} shrinks the graph down to one vertex, and each level starts
 * from the layout of the coarser one. So whole branches are positioned while each is still a single vertex, and need
 * not pass through one another later.
 *
 * <p>An edge of weight w and length d attracts with force w d², and vertices of masses m and m' repel with m m' / d,
 * summed by a {@link QuadTree}. Unlike Hu's method, this one adds a gravity towards the origin, and divides each force
 * by an estimate of its derivative. The graph must be connected, or coarsening would not end. Only arithmetic, square
 * roots and {@link StrictMath} are used, so the result is the same on every JDK.
 */
final class ForceLayout {
    private static final int ITERATIONS = 150;
    private static final double MOMENTUM = 0.9;
    /** The fraction of the repulsion that gravity balances. Without it long branches take all the room. */
    private static final double GRAVITY_FRACTION = 0.7;

    private static final int NO_GRAVITY_UP_TO = 6;
    // In units of the spacing: the jitter that separates merged vertices, and the first and last iteration's longest
    // move.
    private static final double JITTER = 0.1;
    private static final double FIRST_MOVE = 2;
    private static final double LAST_MOVE = 0.02;

    static Coordinates of(WeightedGraph graph, Draws draws) {
        Coordinates points = new Coordinates(graph.vertices());
        if (graph.vertices() == 1) {
            return points;
        }
        Coarsening coarsening = Coarsening.of(graph, draws);
        Coordinates coarse = of(coarsening.coarse(), draws);
        double jitter = JITTER * spacing(coarse);
        for (int v = 0; v < points.size(); v++) {
            int parent = coarsening.parents()[v];
            points.x()[v] = coarse.x()[parent] + jitter * (draws.nextDouble() - 0.5);
            points.y()[v] = coarse.y()[parent] + jitter * (draws.nextDouble() - 0.5);
        }
        relax(graph, points);
        return points;
    }

    /** Each vertex moves by force / stiffness, as in a diagonal Newton step, with momentum and a cooling step limit. */
    private static void relax(WeightedGraph graph, Coordinates points) {
        Coordinates moves = new Coordinates(points.size());
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Runner.checkInterrupt();
            Coordinates forces = new Coordinates(points.size());
            double[] stiffness = new double[points.size()];
            new QuadTree(points, graph.masses()).addRepulsion(forces, stiffness);
            addAttraction(graph, points, forces, stiffness);
            addGravity(graph.masses(), points, forces, stiffness);
            double cooling = StrictMath.pow(LAST_MOVE / FIRST_MOVE, (double) iteration / ITERATIONS);
            double limit = FIRST_MOVE * cooling * spacing(points);
            for (int v = 0; v < points.size(); v++) {
                double dx = MOMENTUM * moves.x()[v] + forces.x()[v] / stiffness[v];
                double dy = MOMENTUM * moves.y()[v] + forces.y()[v] / stiffness[v];
                double allowed = Math.min(1, limit / Math.sqrt(dx * dx + dy * dy));
                moves.x()[v] = allowed * dx;
                moves.y()[v] = allowed * dy;
                points.x()[v] += moves.x()[v];
                points.y()[v] += moves.y()[v];
            }
        }
    }

    private static void addAttraction(WeightedGraph graph, Coordinates points, Coordinates forces, double[] stiffness) {
        for (int v = 0; v < points.size(); v++) {
            int[] neighbours = graph.neighbours()[v];
            for (int i = 0; i < neighbours.length; i++) {
                double dx = points.x()[neighbours[i]] - points.x()[v];
                double dy = points.y()[neighbours[i]] - points.y()[v];
                double pull = graph.weights()[v][i] * Math.sqrt(dx * dx + dy * dy);
                forces.x()[v] += pull * dx;
                forces.y()[v] += pull * dy;
                stiffness[v] += 2 * pull;
            }
        }
    }

    /**
     * A pull of g m r to the origin. By the virial theorem it would balance all repulsion when g Σ m r² equals Σ m m'
     * over the pairs, which gives g for a drawing of any size and density.
     */
    private static void addGravity(int[] masses, Coordinates points, Coordinates forces, double[] stiffness) {
        double total = 0;
        double pairs = 0;
        double inertia = 0;
        for (int v = 0; v < masses.length; v++) {
            pairs += total * masses[v];
            total += masses[v];
            inertia += masses[v] * (points.x()[v] * points.x()[v] + points.y()[v] * points.y()[v]);
        }
        // A very small graph needs no gravity, which would only keep a crossing from untangling.
        double share = GRAVITY_FRACTION * Math.max(0, 1 - (double) NO_GRAVITY_UP_TO / masses.length);
        for (int v = 0; v < masses.length; v++) {
            double pull = share * pairs / inertia * masses[v];
            forces.x()[v] -= pull * points.x()[v];
            forces.y()[v] -= pull * points.y()[v];
            stiffness[v] += pull;
        }
    }

    /** The distance between neighbours if the points filled a square evenly; at least the length of a lone edge. */
    private static double spacing(Coordinates points) {
        return Math.max(1, Math.max(points.width(), points.height()) / Math.sqrt(points.size()));
    }
}
