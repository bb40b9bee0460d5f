package foaf.io.format.syntax;

import foaf.core.Network;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;

/**
 * The METIS graph format: a line {@code n m [fmt [ncon]]}, then a line of neighbours for each vertex. The three digits of
 * fmt say whether the lines hold a vertex size, ncon vertex weights and edge weights.
 */
public final class Metis {
    private final Lines lines;
    private final Words words;
    private final Draft draft;
    private long ends;
    private long loops;
    // A sum of hashes, up for an edge at its lower end and down at its higher, so zero when the lists agree.
    private long balance;

    private Metis(Lines lines, Draft draft) {
        this.lines = lines;
        this.draft = draft;
        words = new Words(lines);
    }

    public static void read(Lines lines, Draft draft) throws IOException {
        new Metis(lines, draft).graph();
    }

    private void graph() throws IOException {
        words.nextDataLine();
        long header = lines.number();
        long vertices = words.count("the number of vertices");
        long edges = words.count("the number of edges");
        Draft.requirePossible(vertices, header);
        long format = words.hasWord() ? words.count("a format code") : 0;
        long weights = words.hasWord() ? words.count("the number of vertex weights") : 1;
        if (!Long.toString(format).matches("[01]{1,3}") || words.hasWord()) {
            throw lines.fault(
                    "expected 'vertices edges [fmt [ncon]]', with fmt up to 111, but found " + lines.quoted());
        }
        long leading = format / 100 + format / 10 % 10 * Math.max(weights, 1);
        int vertex = 0;
        while (words.nextLine()) {
            if (words.isComment()) {
                continue;
            }
            if (vertex < vertices) {
                neighbours(vertex++, vertices, leading, format % 10 == 1);
            } else if (words.hasWord()) {
                throw lines.fault("there are more lines than the " + vertices + " vertices declared");
            }
        }
        boolean allEdges = ends == 2 * edges || ends + loops == 2 * edges || ends - loops == 2 * edges;
        // A last vertex with no neighbours has an empty line, which may lack its line break.
        if (vertex < vertices - (allEdges && leading == 0 ? 1 : 0)) {
            throw Faults.miscount(header, vertices, vertex, "vertices");
        }
        if (!allEdges) {
            throw Faults.miscount(header, 2 * edges, ends, "neighbours (two for each edge)");
        }
        if (balance != 0) {
            throw Faults.at(header, "some edge is listed at only one of its ends; the file may be damaged or cut off");
        }
        if (format % 10 == 1) {
            draft.droppedWeights();
        }
        draft.vertices(vertices, number -> Integer.toString(number + 1));
    }

    private void neighbours(int vertex, long vertices, long leading, boolean weighted) {
        for (long i = 0; i < leading; i++) {
            words.nonZero();
        }
        while (words.hasWord()) {
            int friend = words.index("a vertex number", vertices);
            boolean zero = weighted && !words.nonZero();
            ends++;
            loops += friend == vertex ? 1 : 0;
            long hash = ((long) Math.min(vertex, friend) << 32 | Math.max(vertex, friend)) * 0x9e3779b97f4a7c15L;
            balance += Integer.signum(friend - vertex) * ((hash ^ (hash >>> 31)) * 0xbf58476d1ce4e5b9L);
            if (friend >= vertex) {
                draft.edge(vertex, friend, zero ? "0" : "");
            }
        }
    }

    public static void write(Writing to) throws IOException {
        Network network = to.network();
        Writing.Vertex numbers = to.numbersOnly("METIS");
        to.out().put(network.vertices() + " " + network.edges() + "\n");
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            for (int i = 0; i < network.degree(vertex); i++) {
                if (i > 0) {
                    to.out().put(' ');
                }
                numbers.write(network.friend(vertex, i));
            }
            to.out().put('\n');
        }
    }
}
