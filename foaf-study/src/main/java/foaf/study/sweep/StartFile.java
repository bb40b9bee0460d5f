package foaf.study.sweep;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.io.WholeFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The copy of a starting graph in a run folder, from which a merge works out the theory. It holds each vertex's degree
 * and friends as 4-byte integers: just the bytes whose checksum is in the manifest. A folder opens without it.
 */
public final class StartFile {
    private static final String NAME = "journal.start";

    private StartFile() {}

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
        NetworkBuilder builder = new NetworkBuilder();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            long integersLeft = Files.size(file) / Integer.BYTES;
            for (int vertex = 0; integersLeft > 0; vertex++) {
                builder.ensureVertices(vertex + 1L);
                int degree = in.readInt();
                for (int i = 0; i < degree; i++) {
                    int friend = in.readInt();
                    if (friend < vertex) {
                        builder.addEdge(friend, vertex);
                    }
                }
                integersLeft -= degree + 1L;
            }
        }
        return Optional.of(builder.build());
    }

    private static void encode(Network network, OutputStream out) throws IOException {
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            int[] friends = network.friends(vertex);
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (friends.length + 1));
            bytes.asIntBuffer().put(friends.length).put(friends);
            out.write(bytes.array());
        }
    }
}
