package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.NetworkFormat;
import foaf.io.format.ReadOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.List;

/** The DIMACS format for graph colouring: "p edge n m", then "e u v" for each edge, with comments after "c". */
public record DimacsFormat() implements NetworkFormat {
    @Override
    public String name() {
        return "dimacs";
    }

    @Override
    public LoadedNetwork read(InputStream text, ReadOptions options) throws IOException {
        NetworkBuilder builder = new NetworkBuilder();
        BufferedReader lines = new BufferedReader(new InputStreamReader(text, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] words = line.strip().split("\\s+");
            if (line.matches("p +edge +\\d{1,9} +\\d+\\s*")) {
                builder.ensureVertices(Integer.parseInt(words[2]));
            } else if (line.matches("e( +[1-9]\\d{0,8}){2}\\s*")) {
                builder.addEdge(Integer.parseInt(words[1]) - 1, Integer.parseInt(words[2]) - 1);
            } else if (!line.isBlank() && !words[0].equals("c")) {
                throw new BadInputException("the line '" + line + "' is neither the size, an edge nor a comment");
            }
        }
        return LoadedNetwork.of(builder);
    }

    @Override
    public List<String> write(Network network, OutputStream out) throws IOException {
        out.write(("p edge " + network.vertices() + " " + network.edges() + "\n").getBytes(UTF_8));
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            for (int friend : network.friends(vertex)) {
                if (friend < vertex) {
                    out.write(("e " + (friend + 1) + " " + (vertex + 1) + "\n").getBytes(UTF_8));
                }
            }
        }
        return network.hasNames() ? List.of("DIMACS holds no names") : List.of();
    }
}
