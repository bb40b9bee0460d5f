package foaf.io.format;

import foaf.core.Network;
import foaf.core.NetworkBuilder;
import java.util.List;
import java.util.stream.Stream;

/**
 * The simple graph of a file, and what was left out to make it.
 *
 * @param loopsDropped the edges from a vertex to itself; their vertices are kept
 * @param duplicatesMerged the edges that repeated an earlier one in either direction, or the arcs that repeated an arc
 * @param notes whatever else a user should know, such as dropped weights or an assumed encoding
 */
public record LoadedNetwork(Network network, long loopsDropped, long duplicatesMerged, List<String> notes) {
    public LoadedNetwork {
        notes = List.copyOf(notes);
    }

    /** Builds the network of all that a builder was given, with no notes. */
    public static LoadedNetwork of(NetworkBuilder builder) {
        Network network = builder.build();
        return new LoadedNetwork(network, builder.loopsDropped(), builder.duplicatesMerged(), List.of());
    }

    /** This if it is directed, and otherwise the same with an arc each way along each edge, and one more note. */
    LoadedNetwork toDirected(String note) {
        List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return network.isDirected()
                ? this
                : new LoadedNetwork(network.toDirected(), loopsDropped, duplicatesMerged, all);
    }
}
