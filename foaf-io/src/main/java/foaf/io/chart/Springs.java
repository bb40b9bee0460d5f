package foaf.io.chart;

import foaf.core.Draws;
import foaf.core.Edge;
import foaf.core.Network;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;

/**
 * JGraphT's Fruchterman–Reingold layout for one connected network, with its forces summed over arrays. That is as quick
 * as its quadtree variant at these sizes, and does not crowd the middle as that does. The box is so wide that no vertex
 * meets a wall; a pull to the centre holds the drawing together instead.
 */
final class Springs extends FRLayoutAlgorithm2D<Integer, Edge> {
    private static final int FEWEST_ROUNDS = 60;
    private static final int MOST_ROUNDS = 300;
    private static final int VERTEX_ROUNDS = 500_000;
    private static final double LAST_MOVE = 0.05;
    private static final double GRAVITY = 0.6;

    private final Network network;
    private final double centre;

    private Springs(Network network, int rounds, double centre) {
        super(rounds, DEFAULT_NORMALIZATION_FACTOR, new Random(0));
        this.network = network;
        this.centre = centre;
        double firstMove = Math.sqrt(network.vertices()) / 3;
        temperatureModelSupplier = (model, all) ->
                (round, unused) -> firstMove * StrictMath.pow(LAST_MOVE / firstMove, (double) round / rounds);
    }

    /** The places of the vertices. The size of the whole drawing decides how many rounds are affordable. */
    static Point2D[] place(Network network, int verticesInAll, Draws draws) {
        int n = network.vertices();
        if (n <= 2) {
            return IntStream.range(0, n).mapToObj(v -> Point2D.of(v, 0)).toArray(Point2D[]::new);
        }
        double reach = 2 * Math.sqrt(n);
        double centre = 100 * reach;
        double[][] start = Pivots.coordinates(network, draws);
        Springs springs = new Springs(
                network, Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, VERTEX_ROUNDS / verticesInAll)), centre);
        // The jitter parts vertices that have the same friends.
        springs.setInitializer(v -> Point2D.of(
                centre + reach * start[0][v] + draws.nextDouble(), centre + reach * start[1][v] + draws.nextDouble()));
        LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(2 * centre, 2 * centre));
        springs.layout(network.asGraph(), model);
        return IntStream.range(0, n).mapToObj(model::get).toArray(Point2D[]::new);
    }

    @Override
    protected Map<Integer, Point2D> calculateRepulsiveForces(Graph<Integer, Edge> graph, LayoutModel2D<Integer> model) {
        Pairs at = places(model);
        Pairs force = new Pairs(network.vertices());
        for (int vertex = 0; vertex < at.x.length; vertex++) {
            repel(vertex, at, force);
        }
        return force.asMap();
    }

    private static void repel(int vertex, Pairs at, Pairs force) {
        double x = 0;
        double y = 0;
        for (int other = 0; other < vertex; other++) {
            double dx = at.x[vertex] - at.x[other];
            double dy = at.y[vertex] - at.y[other];
            double push = 1 / (dx * dx + dy * dy + 1e-9);
            x += push * dx;
            y += push * dy;
            force.x[other] -= push * dx;
            force.y[other] -= push * dy;
        }
        force.x[vertex] = x;
        force.y[vertex] = y;
    }

    /** Edges between well-linked vertices pull less, or a dense group would shrink to a blot. */
    @Override
    protected Map<Integer, Point2D> calculateAttractiveForces(
            Graph<Integer, Edge> graph, LayoutModel2D<Integer> model) {
        Pairs at = places(model);
        Pairs force = new Pairs(network.vertices());
        for (int vertex = 0; vertex < at.x.length; vertex++) {
            force.x[vertex] = GRAVITY * (centre - at.x[vertex]);
            force.y[vertex] = GRAVITY * (centre - at.y[vertex]);
            for (int friend : network.friends(vertex)) {
                double dx = at.x[friend] - at.x[vertex];
                double dy = at.y[friend] - at.y[vertex];
                double pull = Math.sqrt(dx * dx + dy * dy) / Math.min(network.degree(vertex), network.degree(friend));
                force.x[vertex] += pull * dx;
                force.y[vertex] += pull * dy;
            }
        }
        return force.asMap();
    }

    private Pairs places(LayoutModel2D<Integer> model) {
        Pairs places = new Pairs(network.vertices());
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            places.x[vertex] = model.get(vertex).getX();
            places.y[vertex] = model.get(vertex).getY();
        }
        return places;
    }

    /** A place or a force for each vertex. */
    private record Pairs(double[] x, double[] y) {
        Pairs(int vertices) {
            this(new double[vertices], new double[vertices]);
        }

        Map<Integer, Point2D> asMap() {
            Map<Integer, Point2D> map = new HashMap<>();
            for (int vertex = 0; vertex < x.length; vertex++) {
                map.put(vertex, Point2D.of(x[vertex], y[vertex]));
            }
            return map;
        }
    }
}
