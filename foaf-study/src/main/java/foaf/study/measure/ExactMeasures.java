package foaf.study.measure;

import foaf.core.AttachmentRule;
import foaf.core.ExactDistribution;
import foaf.core.ExactLaw;
import foaf.core.Network;
import foaf.stats.DegreeKind;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The distribution of each measure, and the expected degrees, under an exact law. */
public final class ExactMeasures {
    public static final String CLIQUES = "cliques4";

    private final ExactLaw law;
    private final ExactLaw unlabelled;
    private final int vertices;
    private final Set<Class<?>> builtIn = new HashSet<>();

    public ExactMeasures(ExactLaw law, AttachmentRule rule, int vertices) {
        Measures.builtIn()
                .withDirection(true)
                .withTraitsOf(List.of(rule))
                .all()
                .forEach(measure -> builtIn.add(measure.getClass()));
        this.law = law;
        this.unlabelled = law.unlabelled();
        this.vertices = vertices;
    }

    public Map<String, ExactDistribution> distributions(Collection<Measure> measures) {
        Map<String, ExactDistribution> distributions = new LinkedHashMap<>();
        for (Measure measure : measures) {
            // A plug-in's measure may look at the order of arrival, which only the whole law keeps.
            ExactLaw over = builtIn.contains(measure.getClass()) ? unlabelled : law;
            distributions.put(measure.name(), over.distributionOf(network -> measure.of(Measurements.of(network))));
        }
        distributions.computeIfAbsent(
                CLIQUES,
                name -> unlabelled.distributionOf(network ->
                        (double) cliques(network, IntStream.range(0, vertices).toArray(), 4)));
        return distributions;
    }

    /** The expected share of each degree of a kind, and its clustering as a ratio of expectations. */
    public List<DegreeRow> degrees(DegreeKind kind) {
        DoubleSummaryStatistics[] shares = new DoubleSummaryStatistics[vertices];
        DoubleSummaryStatistics[] clustering = new DoubleSummaryStatistics[vertices];
        Arrays.setAll(shares, k -> new DoubleSummaryStatistics());
        Arrays.setAll(clustering, k -> new DoubleSummaryStatistics());
        unlabelled.forEach((network, probability) -> Measurements.of(network)
                .degrees(kind)
                .rows()
                .forEach(row -> {
                    shares[row.degree()].accept(probability * row.share());
                    clustering[row.degree()].accept(probability * row.share() * row.clustering());
                }));
        List<DegreeRow> rows = new ArrayList<>();
        for (int k = 0; k < vertices; k++) {
            if (shares[k].getCount() > 0) {
                rows.add(new DegreeRow(k, shares[k].getSum(), clustering[k].getSum() / shares[k].getSum()));
            }
        }
        return rows;
    }

    private static long cliques(Network network, int[] candidates, int size) {
        if (size == 1 || candidates.length < size) {
            return size == 1 ? candidates.length : 0;
        }
        long count = 0;
        for (int vertex : candidates) {
            int[] older = Arrays.stream(candidates)
                    .filter(other -> other < vertex && network.areFriends(vertex, other))
                    .toArray();
            count += cliques(network, older, size - 1);
        }
        return count;
    }
}
