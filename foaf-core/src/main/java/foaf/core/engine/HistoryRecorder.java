package foaf.core.engine;

import foaf.core.Edge;
import foaf.core.GrowthObserver;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Network;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/** Records the links of a growing network in order, and makes a history of those that are in the final network. */
public final class HistoryRecorder implements GrowthObserver {
    private final LongStream.Builder links = LongStream.builder();
    /**
     * For each pair that was ever unlinked, the number of links made before its last removal. Any link of the pair with
     * a lower index did not survive.
     */
    private final Map<Long, Long> unlinkedAfter = new HashMap<>();

    private final boolean directed;
    private final long startingEdges;
    private long made;

    /** A directed start makes the history directed. */
    public HistoryRecorder(Network start) {
        directed = start.isDirected();
        for (Edge edge : start.asGraph().edgeSet()) {
            if (start.hasArc(edge.younger(), edge.older())) {
                onLink(edge.younger(), edge.older());
            }
            if (directed && start.hasArc(edge.older(), edge.younger())) {
                onLink(edge.older(), edge.younger());
            }
        }
        startingEdges = made;
    }

    @Override
    public void onStep(Network before, int[] chosen) {
        for (int vertex : chosen) {
            onLink(before.vertices(), vertex);
        }
    }

    @Override
    public void onLink(int one, int other) {
        links.add((long) one << Integer.SIZE | other);
        made++;
    }

    @Override
    public void onUnlink(int one, int other) {
        unlinkedAfter.put(pair(one, other), made);
    }

    /** To be called once, with the network that the growth gave. */
    public History finish(Network grown) {
        HistoryBuilder builder = new HistoryBuilder().directed(directed);
        long index = 0;
        for (long link : links.build().toArray()) {
            int one = (int) (link >>> Integer.SIZE);
            int other = (int) link;
            if (unlinkedAfter.isEmpty() || index >= unlinkedAfter.getOrDefault(pair(one, other), 0L)) {
                builder.add(one, other, (double) Math.max(0, index + 1 - startingEdges));
            }
            index++;
        }
        return grown.hasNames() || !grown.traits().isEmpty()
                ? builder.build(grown::name, grown.traits())
                : builder.build();
    }

    /** A key for an edge or arc. Multiplying by an odd number keeps keys distinct, and mixes their hash codes. */
    private long pair(int one, int other) {
        boolean inOrder = one < other || directed;
        return (inOrder ? (long) one << Integer.SIZE | other : (long) other << Integer.SIZE | one)
                * 0x9E3779B97F4A7C15L;
    }
}
