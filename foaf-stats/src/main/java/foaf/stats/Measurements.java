package foaf.stats;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import foaf.core.TraitColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The measures of one network, each worked out when it is first asked for and then kept. What is undefined is NaN.
 * No result depends on the number of threads. Not safe for use from several threads.
 *
 * <pre>{@code
 * Measurements measured = Measurements.of(network, Runner.local());
 * double clustering = measured.averageClustering();
 * }</pre>
 *
 * <p>With m edges, whatever needs triangles takes time O(m√m) at worst, and close to O(m) in sparse networks, hubs or no
 * hubs. Communities and distances cost more, and everything else takes linear time. Working memory is about 4 bytes an edge and 30 a vertex. Whatever needs
 * triangles throws a {@link TooLargeException} if the network has more than about 2^31 edges.
 */
public final class Measurements {
    private static final Runner ONE_THREAD = Runner.local(1);
    /** Below this many edges, starting threads costs more than it saves. */
    private static final long PARALLEL_EDGES = 100_000;

    private final Network network;
    private final Runner runner;
    private final long seed;
    private @Nullable Communities communities;
    private @Nullable Distances distances;
    private @Nullable DegreeSequence degrees;
    private @Nullable TriangleCounter triangles;
    private long triangleTotal = SmallTriangleCounter.NOT_COUNTED;
    private @Nullable DegreeTable table;
    private @Nullable Components components;
    private @Nullable Double assortativity;
    private @Nullable DirectedMeasurements directed;
    private int degeneracy = -1;
    private final Map<String, TraitGroups> groups = new HashMap<>();

    private Measurements(Network network, Runner runner, long seed) {
        this.network = network;
        this.seed = seed;
        this.runner = network.edges() < PARALLEL_EDGES ? ONE_THREAD : runner;
    }

    /** Measures on the calling thread, which is best when many networks are measured side by side. */
    public static Measurements of(Network network) {
        return of(network, ONE_THREAD);
    }

    /** Measures on the threads of a {@linkplain Runner#local() local runner}. */
    public static Measurements of(Network network, Runner runner) {
        return of(network, runner, 1);
    }

    /** The same with a seed other than 1 for the {@link #communities} and for sampled {@link #distances}. */
    public static Measurements of(Network network, Runner runner, long seed) {
        return new Measurements(network, runner, seed);
    }

    public long seed() {
        return seed;
    }

    /** Works out every measure but those of traits, communities, distances and curves now, side by side, and returns this. Quicker than asking in turn. */
    public Measurements measureAll() {
        sequence();
        // These are serial, and write different fields, which the runner's hand-over publishes.
        List<Supplier<Object>> pieces =
                new ArrayList<>(List.of(this::degeneracy, this::triangleCounts, this::components, this::assortativity));
        if (network.isDirected()) {
            pieces.add(0, directed()::largestStrongComponent);
            pieces.addAll(List.of(directed()::in, directed()::out));
        }
        runner.map(pieces.size(), piece -> pieces.get((int) piece).get());
        degrees();
        return this;
    }

    public Network network() {
        return network;
    }

    /** The measures of arcs. All others describe the undirected skeleton. */
    public DirectedMeasurements directed() {
        if (directed == null) {
            directed = new DirectedMeasurements(network, runner, this::triangleCounts);
        }
        return directed;
    }

    public int vertices() {
        return network.vertices();
    }

    public long edges() {
        return network.edges();
    }

    public double meanDegree() {
        return 2.0 * (double) edges() / vertices();
    }

    public int maxDegree() {
        return (int) degreeCounts().max();
    }

    /** The number of vertices of each degree. Unlike {@link #degrees}, this counts no triangles. */
    public Histogram degreeCounts() {
        return sequence().histogram();
    }

    public Histogram degreeCounts(DegreeKind kind) {
        return sequence(kind).histogram();
    }

    /** The count and share of the vertices by any kind of degree. A table of in- or out-degrees has no triangles. */
    public DegreeTable degrees(DegreeKind kind) {
        return kind == DegreeKind.UNDIRECTED
                ? degrees()
                : new DegreeTable(
                        degreeCounts(kind), new long[degreeCounts(kind).size()]);
    }

    /** The count, share and clustering of the vertices of each degree. */
    public DegreeTable degrees() {
        if (table == null) {
            table = sequence().table(triangleCounts().throughEach());
        }
        return table;
    }

    /** The number of sets of three mutual friends. */
    public long triangles() {
        if (triangleTotal == SmallTriangleCounter.NOT_COUNTED && triangles == null) {
            triangleTotal = SmallTriangleCounter.count(network);
        }
        if (triangleTotal == SmallTriangleCounter.NOT_COUNTED) {
            triangleTotal = triangleCounts().total();
        }
        return triangleTotal;
    }

    /** The number of triangles that a vertex lies in. The first call counts them for all vertices. */
    public long trianglesThrough(int vertex) {
        return triangleCounts().throughEach()[vertex];
    }

    /** The number of paths of two edges, open or closed: the sum over vertices of k(k−1)/2. */
    public long wedges() {
        Histogram counts = degreeCounts();
        long sum = 0;
        for (int index = 0; index < counts.size(); index++) {
            sum += counts.countAt(index) * pairs(counts.valueAt(index));
        }
        return sum;
    }

    /** The share of wedges that are closed, 3·triangles / wedges, or NaN with no wedges. */
    public double transitivity() {
        return 3.0 * (double) triangles() / (double) wedges();
    }

    /** The share of the pairs of a vertex's friends that are friends themselves, or NaN below degree 2. */
    public double localClustering(int vertex) {
        return (double) trianglesThrough(vertex) / (double) pairs(network.degree(vertex));
    }

    /** The mean local clustering of all vertices, with those below degree 2 counted as 0, as NetworkX has it. */
    public double averageClustering() {
        return degrees().meanClustering(0);
    }

    /** The mean local clustering of the vertices of degree 2 or more, as igraph has it, or NaN if there are none. */
    public double averageClusteringWhereDefined() {
        return degrees().meanClustering(2);
    }

    /** The Pearson correlation of the degrees at the two ends of an edge (Newman 2002); NaN if all are equal. */
    public double assortativity() {
        if (assortativity == null) {
            assortativity = sequence().assortativity(network);
        }
        return assortativity;
    }

    /**
     * Assortativity by a trait (Newman 2003), over the edges whose ends both have a value. For a discrete trait it is
     * (Σe − Σa²) / (1 − Σa²), where e is the share of edges within a group and a is its share of their ends. For a
     * continuous one it is {@link #numericAssortativity}. NaN if all those ends have one value. Each call works it out
     * anew.
     */
    public double assortativity(String trait) {
        return network.trait(trait).isDiscrete() ? groups(trait).assortativity() : numericAssortativity(trait);
    }

    /**
     * The Pearson correlation of a trait at the two ends of an edge, over the edges whose ends both have a value. NaN
     * if all those values are equal. Each call works it out anew.
     */
    public double numericAssortativity(String trait) {
        TraitColumn column = network.trait(trait);
        if (!column.labels().isEmpty()) {
            throw new BadInputException("the trait " + trait + " is text, and a correlation needs numbers");
        }
        return EdgeCorrelation.of(network, column.toArray());
    }

    /**
     * The sum of the degrees in a group, over that of all vertices. It is 0 for an empty group, and NaN with no edges.
     *
     * @param group a value of the trait, which is an index into its {@linkplain TraitColumn#labels labels} if it has any
     */
    public double degreeShare(String trait, int group) {
        return groups(trait).degreeShare(group);
    }

    /** The share of all vertices that are in a group of a discrete trait, to compare with its {@link #degreeShare}. */
    public double vertexShare(String trait, int group) {
        return groups(trait).vertexShare(group);
    }

    /** The number of connected components. An isolated vertex is one. */
    public int components() {
        return componentLabels().count();
    }

    public int largestComponentSize() {
        return componentLabels().largestSize();
    }

    public Network largestComponent() {
        return network.largestComponent();
    }

    /** The largest k for which some subgraph has no degree below k: the highest core number. */
    public int degeneracy() {
        if (degeneracy < 0) {
            degeneracy = Degeneracy.of(network, sequence());
        }
        return degeneracy;
    }

    /** The fraction of the vertices with each core number from 0 up, in a new array. */
    public double[] cores() {
        return Degeneracy.coreFractions(network, sequence());
    }

    /** The fraction of the edges whose ends have each number of common friends from 0 up, in a new array. */
    public double[] sharedPartners() {
        return triangleCounts().orientation().sharedPartners();
    }

    /** The fraction of the joined pairs at each distance from 0 up, in a new array. It is sampled if {@link #pathLength} is. */
    public double[] distances() {
        return searched().fractions().clone();
    }

    public PathLength pathLength() {
        return searched().mean();
    }

    private Distances searched() {
        if (distances == null) {
            distances = Distances.from(network, Distances.defaultSources(network), seed, runner);
        }
        return distances;
    }

    /**
     * The modularity of the {@link #communities}, or NaN with no edges. It is a lower bound on that of the best partition,
     * and depends a little on the seed and on the order of the vertices.
     */
    public double modularity() {
        return partition().modularity();
    }

    /** The number of each vertex's community, as three iterations of the Leiden algorithm find them, in a new array. */
    public int[] communities() {
        return partition().labels().clone();
    }

    private Communities partition() {
        if (communities == null) {
            communities = Communities.of(network, seed);
        }
        return communities;
    }

    static long pairs(long count) {
        return count * (count - 1) / 2;
    }

    private DegreeSequence sequence(DegreeKind kind) {
        return switch (kind) {
            case UNDIRECTED -> sequence();
            case IN -> directed().in();
            case OUT -> directed().out();
        };
    }

    private DegreeSequence sequence() {
        if (degrees == null) {
            degrees = new DegreeSequence(network);
        }
        return degrees;
    }

    private TraitGroups groups(String trait) {
        TraitColumn column = network.trait(trait);
        if (!column.isDiscrete()) {
            throw new BadInputException("the trait " + trait + " is continuous, so it has no groups");
        }
        return groups.computeIfAbsent(trait, name -> new TraitGroups(network, column));
    }

    private TriangleCounter triangleCounts() {
        if (triangles == null) {
            triangles = new TriangleCounter(network, runner);
        }
        return triangles;
    }

    private Components componentLabels() {
        if (components == null) {
            components = new Components(network);
        }
        return components;
    }
}
