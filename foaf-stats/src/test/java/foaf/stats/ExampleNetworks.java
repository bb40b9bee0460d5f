package foaf.stats;

import foaf.core.Draws;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.rules.Rules;
import java.util.stream.IntStream;

/** Networks for tests. */
public final class ExampleNetworks {
    private ExampleNetworks() {}

    /** The network with edges between each two of these numbers in turn. */
    public static Network edges(int... ends) {
        NetworkBuilder builder = new NetworkBuilder();
        for (int i = 0; i < ends.length; i += 2) {
            builder.addEdge(ends[i], ends[i + 1]);
        }
        return builder.build();
    }

    public static Growth growth(String model) {
        return Growth.of(Rules.builtIn().parse(model));
    }

    public static Network star(int leaves, int hub) {
        NetworkBuilder builder = new NetworkBuilder();
        IntStream.rangeClosed(0, leaves).forEach(leaf -> builder.addEdge(hub, leaf));
        return builder.build();
    }

    public static Network random(int vertices, int edges, long seed) {
        Draws draws = Draws.of(seed, 0);
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(vertices);
        IntStream.range(0, edges).forEach(i -> builder.addEdge(draws.nextInt(vertices), draws.nextInt(vertices)));
        return builder.build();
    }

    /** The same network in a random order, among isolated vertices that bring it to this size. */
    public static Network shuffled(Network network, int vertices) {
        Draws draws = Draws.of(5, 0);
        int[] place = new int[vertices];
        for (int i = 0; i < vertices; i++) {
            int other = draws.nextInt(i + 1);
            place[i] = place[other];
            place[other] = i;
        }
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(vertices);
        network.asGraph().edgeSet().forEach(edge -> builder.addEdge(place[edge.older()], place[edge.younger()]));
        return builder.build();
    }
}
