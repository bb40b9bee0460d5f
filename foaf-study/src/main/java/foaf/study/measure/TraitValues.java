package foaf.study.measure;

import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.TraitColumn;
import foaf.io.Numbers;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.study.support.KeyValueLines;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The measures of a network's traits. A file may have hundreds of attributes, so the text shows only so many. */
public final class TraitValues {
    private static final int MAX_LINES = 25;
    private static final int MAX_NOTED = 5;

    private final Network network;
    private final Map<String, Double> byName = new LinkedHashMap<>();

    /** Takes the measures that a network's traits add to these. */
    public TraitValues(Network network, Measures others, Runner local) {
        this.network = network;
        List<Measure> all = others.withTraitsOf(network).all();
        List<Measure> added = all.subList(others.all().size(), all.size());
        // Each assortativity walks the edges, so those run side by side. The shares of a trait have one count in
        // common.
        List<Double> walked = local.map(added.size(), index -> {
            Measure measure = added.get((int) index);
            return isAssortativity(measure.name()) ? measure.of(Measurements.of(network)) : Double.NaN;
        });
        Measurements shared = Measurements.of(network);
        for (int index = 0; index < added.size(); index++) {
            Measure measure = added.get(index);
            byName.put(measure.name(), isAssortativity(measure.name()) ? walked.get(index) : measure.of(shared));
        }
    }

    private static boolean isAssortativity(String name) {
        return name.startsWith("assortativity_") || name.startsWith("numeric_assortativity_");
    }

    public Map<String, Double> byName() {
        return byName;
    }

    /** A line for each value, or if they are too many, for the first assortativities. */
    public String text() {
        List<Map.Entry<String, Double>> shown = byName.entrySet().stream()
                .filter(entry -> byName.size() <= MAX_LINES || isAssortativity(entry.getKey()))
                .limit(MAX_LINES)
                .toList();
        KeyValueLines lines = new KeyValueLines();
        shown.forEach(entry -> lines.add(entry.getKey(), Numbers.brief(entry.getValue())));
        int more = byName.size() - shown.size();
        return lines + (more == 0 ? "" : "... and " + more + " more measures of traits; the JSON gives them all\n");
    }

    /** A note on the traits that some vertices lack, if there are any. */
    public Optional<String> missingValues() {
        List<String> gaps = new ArrayList<>();
        for (TraitColumn trait : network.traits()) {
            long missing = IntStream.range(0, network.vertices())
                    .filter(vertex -> Double.isNaN(trait.value(vertex)))
                    .count();
            if (missing > 0) {
                gaps.add(missing + " without " + trait.name().replaceAll("\\p{Cc}|\\p{Cf}", "_"));
            }
        }
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        int noted = Math.min(gaps.size(), MAX_NOTED);
        return Optional.of("assortativity leaves out the edges of vertices that lack the trait: "
                + String.join(", ", gaps.subList(0, noted))
                + (noted < gaps.size() ? ", and " + (gaps.size() - noted) + " more traits" : ""));
    }
}
