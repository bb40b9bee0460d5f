package foaf.stats.inference;

import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.Growth;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.core.support.Require;
import foaf.stats.Accumulator;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import java.util.ArrayList;
import java.util.List;

/**
 * Tests a network against {@code friend} with any fixed nq, p=1 and no replacement, by ranking its triangle count among
 * those of simulated networks (Barnard 1963). For nq=1, {@link TriangleTest} is exact and needs no simulation.
 */
public final class TriangleMonteCarlo {
    /** With fewer runs, no p-value could reach 5%. */
    public static final int MIN_RUNS = 39;

    private final int nq;
    private final int vertices;
    private final long triangles;
    private final long steps;
    /** The edges that newcomers made to friends of their targets. */
    private final long friendLinks;

    private final double meanOffered;
    private final List<String> obstacles;

    /**
     * The count against simulated networks of its size.
     *
     * @param runs how many were simulated; none if the size is below that of the starting graph
     * @param pValue the two-sided Monte Carlo p-value 2(1 + r)/(1 + runs), at most 1, where r counts the networks in the
     *     nearer tail, ties included. If the model made the data, it is at most α with probability at most α. It is 0
     *     if there are {@linkplain #obstacles(double) obstacles}.
     */
    public record Ranked(int runs, double mean, double sd, double pValue) {}

    private TriangleMonteCarlo(Measurements network, int nq) {
        this.nq = nq;
        vertices = network.vertices();
        triangles = network.triangles();
        steps = vertices - (nq + 2L);
        friendLinks = network.edges() - (nq + 2L) * (nq + 1L) / 2 - steps;
        Histogram degrees = network.degreeCounts();
        double offered = 0;
        for (long degree : degrees.values()) {
            offered += degrees.share(degree) * (double) Math.min(nq, degree);
        }
        meanOffered = offered;
        obstacles = steps < 0
                ? List.of("it has fewer vertices than the " + (nq + 2L) + " that the model starts from")
                : findObstacles(network);
    }

    /** The test of a network, at the cost of measuring its triangles, components and degeneracy. */
    public static TriangleMonteCarlo of(Measurements network, int nq) {
        Friend rule = new Friend(1, nq);
        RuleType.validate(rule);
        Require.not(rule.allFriends(), "the triangle test needs a fixed nq, not nq=all");
        return new TriangleMonteCarlo(network, nq);
    }

    private List<String> findObstacles(Measurements network) {
        List<String> found = new ArrayList<>();
        if (friendLinks < 0 || friendLinks > nq * steps) {
            long least = network.edges() - friendLinks;
            found.add("it has " + network.edges() + " edges, and the model makes from " + least + " to "
                    + (least + nq * steps));
        } else {
            // Each link to a friend closes a triangle with the target, and at most one with each other such link.
            long least = (nq + 2L) * (nq + 1L) * nq / 6 + friendLinks;
            long rest = friendLinks % nq;
            long most = least + friendLinks / nq * (nq * (nq - 1L) / 2) + rest * (rest - 1) / 2;
            if (triangles < least || triangles > most) {
                found.add("its triangle count is " + triangles + ", and with " + network.edges()
                        + " edges the model's is from " + least + " to " + most);
            }
        }
        if (network.components() > 1) {
            found.add("it has " + network.components() + " components, and the model makes one");
        }
        if (network.degeneracy() != nq + 1) {
            found.add("its degeneracy is " + network.degeneracy() + ", and the model's is always nq + 1 = " + (nq + 1));
        }
        return List.copyOf(found);
    }

    /**
     * Why the model cannot grow this network at any q, in plain words. These are necessary conditions on its edges,
     * triangles, components and degeneracy: for nq of 2 or more, a network may pass them and still be impossible.
     */
    public List<String> obstacles() {
        return obstacles;
    }

    /** The same at one q: at 0 and at 1 the number of edges is fixed. */
    public List<String> obstacles(double q) {
        if (obstacles.isEmpty() && (q == 0 ? friendLinks > 0 : q == 1 && friendLinks < nq * steps)) {
            return List.of("its edges number " + (q == 0 ? friendLinks + " more" : nq * steps - friendLinks + " fewer")
                    + " than the model always makes at this q");
        }
        return obstacles;
    }

    /**
     * An approximate estimate of q: the links that newcomers made to friends, over the friends that targets like this
     * network's vertices offer. NaN if there is no newcomer, or no q gives this many edges.
     */
    public double q() {
        return steps <= 0 || friendLinks < 0 || friendLinks > nq * steps
                ? Double.NaN
                : Math.min(1, (double) friendLinks / ((double) steps * meanOffered));
    }

    /**
     * Ranks the count among this many simulated networks. The result depends on the seed alone, not on the runner.
     *
     * @param q a value that was not estimated from this network
     * @throws BadInputException unless q is from 0 to 1 and there are at least {@link #MIN_RUNS} runs
     */
    public Ranked against(double q, int runs, long seed, Runner runner) {
        Friend rule = new Friend(q, nq);
        RuleType.validate(rule);
        Require.that(
                runs >= MIN_RUNS, "runs must be at least " + MIN_RUNS + ", or no p-value could reach 5%, not " + runs);
        if (steps < 0) {
            return new Ranked(0, Double.NaN, Double.NaN, 0);
        }
        // The data may have been grown from the same seed, and must not be among the simulated networks.
        int size = vertices;
        Growth growth = Growth.of(rule).seed(Draws.derive(seed, size));
        Accumulator counts = new Accumulator();
        int[] tails = new int[2];
        runner.<Long>run(
                runs,
                TriangleSample.bytesEach(nq, size),
                run -> Measurements.of(growth.run(run).grow(size)).triangles(),
                count -> {
                    counts.add((double) count);
                    tails[0] += count <= triangles ? 1 : 0;
                    tails[1] += count >= triangles ? 1 : 0;
                });
        double pValue = Math.min(1, 2 * (1.0 + Math.min(tails[0], tails[1])) / (1.0 + runs));
        return new Ranked(runs, counts.mean(), counts.sd(), obstacles(q).isEmpty() ? pValue : 0);
    }
}
