package foaf.io.format.syntax;

import foaf.core.Network;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import java.io.IOException;

/**
 * The METIS graph format: a line {@code n m [fmt [ncon]]}, then a line of neighbours for each vertex. The three digits
 * of fmt say whether the lines hold a vertex size, ncon vertex weights and edge weights.
 */
public final class Metis {
    private final LineReader lines;
    private final LineTokenizer words;
    private final ParsedGraphBuilder builder;
    private long ends;
    private long loops;
    // An edge's hash is added at its lower end and subtracted at its higher, so this is zero if the lists are
    // symmetric.
    private long symmetryChecksum;

    public Metis(LineReader lines, ParsedGraphBuilder builder) {
        this.lines = lines;
        this.builder = builder;
        words = new LineTokenizer(lines);
    }

    public void read() throws IOException {
        builder.declare(DeclaredDirection.UNDIRECTED);
        words.nextDataLine();
        long header = lines.number();
        long vertices = words.wholeNumber("the number of vertices");
        long edges = words.wholeNumber("the number of edges");
        ParsedGraphBuilder.requirePossible(vertices, header);
        long format = words.hasWord() ? words.wholeNumber("a format code") : 0;
        long weights = words.hasWord() ? words.wholeNumber("the number of vertex weights") : 1;
        if (!Long.toString(format).matches("[01]{1,3}") || words.hasWord()) {
            throw lines.error(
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
                throw lines.error("there are more lines than the " + vertices + " vertices declared");
            }
        }
        boolean allEdges = ends == 2 * edges || ends + loops == 2 * edges || ends - loops == 2 * edges;
        // A last vertex with no neighbours has an empty line, which may lack its line break.
        if (vertex < vertices - (allEdges && leading == 0 ? 1 : 0)) {
            throw ParseErrors.countMismatch(header, vertices, vertex, "vertices");
        }
        if (!allEdges) {
            throw ParseErrors.countMismatch(header, 2 * edges, ends, "neighbours (two for each edge)");
        }
        if (symmetryChecksum != 0) {
            throw ParseErrors.at(
                    header, "some edge is listed at only one of its ends; the file may be damaged or cut off");
        }
        if (format % 10 == 1) {
            builder.droppedWeights();
        }
        builder.vertices(vertices, number -> Integer.toString(number + 1));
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
            symmetryChecksum += Integer.signum(friend - vertex) * ((hash ^ (hash >>> 31)) * 0xbf58476d1ce4e5b9L);
            if (friend >= vertex) {
                builder.edge(vertex, friend, zero ? "0" : "");
            }
        }
    }

    public static void write(GraphWriter writer) throws IOException {
        Network network = writer.network();
        GraphWriter.VertexWriter numbers = writer.numbersOnly("METIS");
        writer.put(network.vertices() + " " + network.edges() + "\n");
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            for (int i = 0; i < network.degree(vertex); i++) {
                if (i > 0) {
                    writer.out().put(' ');
                }
                numbers.write(network.friend(vertex, i));
            }
            writer.out().put('\n');
        }
    }
}
