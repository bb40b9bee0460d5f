package foaf.study.sweep;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import foaf.core.DirectedRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.TraitRule;
import foaf.io.WholeFile;
import foaf.stats.ensemble.Sweep;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The copy of a starting graph in a run folder, from which a merge works out the theory. It holds each vertex's degree
 * and friends as 4-byte integers, and then its traits: just the bytes whose checksum is in the manifest. A folder opens
 * without it.
 */
public final class StartFile {
    private static final String NAME = "journal.start";
    /** Begins a trait, where a vertex would begin with its degree. */
    private static final int TRAIT = -1;

    /** Begins the file of a directed graph, whose lists are those of the out-neighbours. */
    private static final int ARCS = -2;

    /**
     * A starting graph with only the traits that some rule declares, in the order of their names, and with direction only if the rules read it. The rest decides no
     * result, so it must not make two studies differ.
     */
    public static Network asSeenBy(Sweep sweep, Network start) {
        Set<String> declared = sweep.rules().stream()
                .filter(TraitRule.class::isInstance)
                .flatMap(rule -> Growth.of(rule).traits().stream())
                .map(Trait::name)
                .collect(Collectors.toSet());
        Network seen = sweep.rule(0) instanceof DirectedRule ? start.toDirected() : start.skeleton();
        return seen.withTraits(start.traits().stream()
                .filter(column -> declared.contains(column.name()))
                .sorted(Comparator.comparing(TraitColumn::name))
                .toList());
    }

    /** The SHA-256 of a network's file. The names of its vertices, and the format that it came in, do not count. */
    public static String checksum(Network network) {
        Hasher hasher = Hashing.sha256().newHasher();
        try {
            encode(network, Funnels.asOutputStream(hasher));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return hasher.hash().toString();
    }

    static void write(Path folder, Network network) throws IOException {
        WholeFile.write(folder.resolve(NAME), out -> encode(network, out));
    }

    /** The starting graph of a folder, if it has a copy with this checksum. */
    static Optional<Network> read(Path folder, String checksum) throws IOException {
        Path file = folder.resolve(NAME);
        if (!Files.isRegularFile(file)
                || !MoreFiles.asByteSource(file)
                        .hash(Hashing.sha256())
                        .toString()
                        .equals(checksum)) {
            return Optional.empty();
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return Optional.of(decode(in));
        }
    }

    private static Network decode(DataInputStream in) throws IOException {
        NetworkBuilder builder = new NetworkBuilder();
        List<TraitColumn> traits = new ArrayList<>();
        int vertices = 0;
        for (byte[] next = in.readNBytes(Integer.BYTES); next.length > 0; next = in.readNBytes(Integer.BYTES)) {
            int degree = ByteBuffer.wrap(next).getInt();
            if (degree == TRAIT) {
                traits.add(decodeTrait(in, vertices));
                continue;
            }
            if (degree == ARCS) {
                builder.directed(true);
                continue;
            }
            int vertex = vertices++;
            builder.ensureVertices(vertices);
            for (int i = 0; i < degree; i++) {
                builder.addEdge(vertex, in.readInt());
            }
        }
        return builder.build().withTraits(traits);
    }

    /** The rule says whether a trait is discrete, so only its values are stored. */
    private static TraitColumn decodeTrait(DataInputStream in, int vertices) throws IOException {
        String name = in.readUTF();
        double[] values = new double[vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            values[vertex] = in.readDouble();
        }
        return TraitColumn.continuous(name, values);
    }

    private static void encode(Network network, OutputStream out) throws IOException {
        DataOutputStream data = new DataOutputStream(out);
        if (network.isDirected()) {
            data.writeInt(ARCS);
        }
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            int[] friends = network.outNeighbours(vertex);
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (friends.length + 1));
            bytes.asIntBuffer().put(friends.length).put(friends);
            out.write(bytes.array());
        }
        for (TraitColumn trait : network.traits()) {
            data.writeInt(TRAIT);
            data.writeUTF(trait.name());
            for (int vertex = 0; vertex < network.vertices(); vertex++) {
                data.writeDouble(trait.value(vertex));
            }
        }
    }
}
