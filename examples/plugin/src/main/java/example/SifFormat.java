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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tab-separated form of Cytoscape's SIF: a line is a vertex alone, or a vertex, a kind of link and its targets. */
public record SifFormat() implements NetworkFormat {
    @Override
    public String name() {
        return "sif";
    }

    @Override
    public LoadedNetwork read(InputStream text, ReadOptions options) throws IOException {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        NetworkBuilder builder = new NetworkBuilder();
        BufferedReader lines = new BufferedReader(new InputStreamReader(text, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] cells = line.split("\t");
            if (cells.length == 2) {
                throw new BadInputException("the line '" + line + "' has a kind of link but no target");
            }
            if (!line.isBlank()) {
                int source = numbers.computeIfAbsent(cells[0], name -> numbers.size());
                for (int i = 2; i < cells.length; i++) {
                    builder.addEdge(source, numbers.computeIfAbsent(cells[i], name -> numbers.size()));
                }
            }
        }
        Network network = builder.ensureVertices(numbers.size()).build().withNames(List.copyOf(numbers.keySet())::get);
        return new LoadedNetwork(network, builder.loopsDropped(), builder.duplicatesMerged(), List.of());
    }

    @Override
    public List<String> write(Network network, OutputStream out) throws IOException {
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            String name = network.name(vertex);
            if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
                throw new BadInputException("SIF cannot hold the name '" + name + "'");
            }
            out.write((name + "\n").getBytes(UTF_8));
            for (int friend : network.friends(vertex)) {
                if (friend < vertex) {
                    out.write((name + "\tfriend\t" + network.name(friend) + "\n").getBytes(UTF_8));
                }
            }
        }
        return List.of();
    }
}
