package foaf.study.history;

import foaf.core.Runner;
import foaf.stats.Accumulator;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.ensemble.Ensemble;
import foaf.stats.ensemble.Summary;
import foaf.stats.ensemble.Sweep;
import foaf.stats.history.LearnedModel;
import foaf.study.report.Discrepancy;
import java.util.List;

/** Networks that were grown from a learned model alone, to the size of the real one, beside that network. */
public record GrownNetworks(Measurements observed, Summary grown) {
    /** The measures of the typical error. The likelihood sees none of them. */
    private static final List<String> OF_ERROR =
            List.of("triangles", "wedges", "average_clustering", "max_degree", "degeneracy");

    public static GrownNetworks of(LearnedModel learned, int networks, Runner runner) {
        Sweep sweep =
                new Sweep(List.of(learned.model()), List.of(learned.history().vertices()));
        return new GrownNetworks(
                Measurements.of(learned.history().network()),
                Ensemble.of(sweep).seed(learned.seed()).run(networks, runner).get(0));
    }

    List<Discrepancy> discrepancies() {
        return Measures.builtIn().withDirection(observed.network().isDirected()).all().stream()
                .filter(measure -> !List.of("vertices", "mean_degree", "average_clustering_where_defined")
                        .contains(measure.name()))
                .map(this::discrepancy)
                .toList();
    }

    private Discrepancy discrepancy(Measure measure) {
        return new Discrepancy(
                measure.name(),
                measure.kind(),
                measure.of(observed),
                grown.measure(measure.name()).mean());
    }

    Accumulator runs(Discrepancy of) {
        return grown.measure(of.measure());
    }

    /** The geometric mean of the factors by which they are off, among those measures that have a ratio. */
    double error() {
        return StrictMath.exp(discrepancies().stream()
                .filter(each -> OF_ERROR.contains(each.measure()) && !Double.isNaN(each.factor()))
                .mapToDouble(each -> StrictMath.log(each.factor()))
                .average()
                .orElse(Double.NaN));
    }
}
