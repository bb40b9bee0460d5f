package foaf.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.Network;
import foaf.core.NetworkBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

final class EdgeListFormat implements NetworkFormat {
    @Override
    public String name() {
        return "edgelist";
    }

    @Override
    public LoadedNetwork read(InputStream text, ReadOptions options) throws IOException {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        NetworkBuilder builder = new NetworkBuilder();
        BufferedReader lines = new BufferedReader(new InputStreamReader(text, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] cells = line.strip().split("[\\s,]+", -1);
            if (cells.length > 1 && !line.startsWith("#") && !line.startsWith("%")) {
                builder.addEdge(
                        numbers.computeIfAbsent(cells[0], name -> numbers.size()),
                        numbers.computeIfAbsent(cells[1], name -> numbers.size()));
            }
        }
        Network network = builder.build().withNames(List.copyOf(numbers.keySet())::get);
        return new LoadedNetwork(network, builder.loopsDropped(), builder.duplicatesMerged(), List.of());
    }

    @Override
    public List<String> write(Network network, OutputStream out) throws IOException {
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            for (int friend : network.friends(vertex)) {
                if (friend < vertex) {
                    out.write((network.name(friend) + " " + network.name(vertex) + "\n").getBytes(UTF_8));
                }
            }
        }
        return List.of();
    }
}
