package foaf.io.chart.layout;

import foaf.core.Draws;

/**
 * A multilevel spring-electrical layout, after Hu (2005), <i>Efficient, high-quality force-directed graph drawing</i>.
 * The graph is coarsened down to one vertex, and each level starts from the layout of the coarser one. So whole branches
 * find their places while each is still a single vertex, and need not pass through one another later.
 *
 * <p>An edge of weight w and length d pulls with w d², and vertices of masses m and m' repel with m m' / d. Only
 * arithmetic, square roots and {@link StrictMath} are used, so the result is the same on every JDK.
 */
final class ForceLayout {
    private static final int ROUNDS = 150;
    private static final double MOMENTUM = 0.9;
    /** The share of the repulsion that a pull to the centre balances. Without it long branches take all the room. */
    private static final double GRAVITY_SHARE = 0.7;

    private static final int HANDFUL = 6;
    // In units of the spacing: the jitter that parts merged vertices, and the longest move of the first and last round.
    private static final double JITTER = 0.1;
    private static final double FIRST_MOVE = 2;
    private static final double LAST_MOVE = 0.02;

    private ForceLayout() {}

    static Points of(WeightedGraph graph, Draws draws) {
        Points points = new Points(graph.vertices());
        if (graph.vertices() == 1) {
            return points;
        }
        Coarsening coarsening = Coarsening.of(graph, draws);
        Points coarse = of(coarsening.coarse(), draws);
        double jitter = JITTER * spacing(coarse);
        for (int v = 0; v < points.size(); v++) {
            int parent = coarsening.parents()[v];
            points.x()[v] = coarse.x()[parent] + jitter * (draws.nextDouble() - 0.5);
            points.y()[v] = coarse.y()[parent] + jitter * (draws.nextDouble() - 0.5);
        }
        relax(graph, points);
        return points;
    }

    /** Each vertex moves by its force over its stiffness, as in Newton's method, with momentum and a falling limit. */
    private static void relax(WeightedGraph graph, Points points) {
        Points moves = new Points(points.size());
        for (int round = 0; round < ROUNDS; round++) {
            Points forces = new Points(points.size());
            double[] stiffness = new double[points.size()];
            new QuadTree(points, graph.masses()).repel(forces, stiffness);
            pullAlongEdges(graph, points, forces, stiffness);
            pullToCentre(graph.masses(), points, forces, stiffness);
            double cooling = StrictMath.pow(LAST_MOVE / FIRST_MOVE, (double) round / ROUNDS);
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

    private static void pullAlongEdges(WeightedGraph graph, Points points, Points forces, double[] stiffness) {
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
    private static void pullToCentre(int[] masses, Points points, Points forces, double[] stiffness) {
        double total = 0;
        double pairs = 0;
        double inertia = 0;
        for (int v = 0; v < masses.length; v++) {
            pairs += total * masses[v];
            total += masses[v];
            inertia += masses[v] * (points.x()[v] * points.x()[v] + points.y()[v] * points.y()[v]);
        }
        // A handful of vertices have room enough, and the pull would only hold a twist in place.
        double share = GRAVITY_SHARE * Math.max(0, 1 - (double) HANDFUL / masses.length);
        for (int v = 0; v < masses.length; v++) {
            double pull = share * pairs / inertia * masses[v];
            forces.x()[v] -= pull * points.x()[v];
            forces.y()[v] -= pull * points.y()[v];
            stiffness[v] += pull;
        }
    }

    /** The distance between neighbours if the points filled a square evenly; at least the length of a lone edge. */
    private static double spacing(Points points) {
        return Math.max(1, Math.max(points.width(), points.height()) / Math.sqrt(points.size()));
    }
}
