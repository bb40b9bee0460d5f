package foaf.study;

import com.google.common.primitives.Doubles;
import foaf.core.BadInputException;
import foaf.core.ExactDistribution;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.RuleType;
import foaf.core.Trait;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.DegreeKind;
import foaf.stats.Measure;
import foaf.stats.Measures;
import foaf.study.measure.DegreeRow;
import foaf.study.measure.DegreeViews;
import foaf.study.measure.ExactMeasures;
import foaf.study.report.Document;
import foaf.study.report.Rows;
import foaf.study.report.Schema;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The exact distribution of every measure of a small network, as {@code foaf exact} gives it. */
public final class ExactReport extends DocumentReport {
    /** A cut up to this is no larger than the rounding of the sums. */
    private static final double NEGLIGIBLE_CUT = 1e-12;

    private final String model;
    private final int vertices;
    private final long networks;
    private final double cutOff;
    private final Map<String, ExactDistribution> distributions;
    private final Rows<DegreeRow> degrees;
    private final Map<DegreeKind, Rows<DegreeRow>> directedDegrees = new LinkedHashMap<>();
    private final @Nullable String tabulated;

    private ExactReport(Growth growth, int vertices, Collection<Measure> measures, @Nullable String tabulated) {
        ExactLaw law = ExactLaw.of(growth, vertices);
        ExactMeasures exact = new ExactMeasures(law, growth.rule(), vertices);
        this.model = RuleType.describe(growth.rule());
        this.vertices = vertices;
        this.networks = law.networks();
        this.cutOff = law.cutOff();
        this.distributions = exact.distributions(measures);
        this.degrees = DegreeRow.COLUMNS.of(exact.degrees(DegreeKind.UNDIRECTED));
        DegreeViews.ofArcs(growth.isDirected())
                .forEach(kind -> directedDegrees.put(kind, DegreeRow.FRACTIONS.of(exact.degrees(kind))));
        this.tabulated = tabulated;
    }

    /**
     * Enumerates every network of this size, and takes the built-in measures, those of the rule's traits and
     * {@code cliques4} of each.
     */
    public static ExactReport of(Growth growth, int vertices) {
        return of(growth, vertices, Measures.builtIn(), null);
    }

    /** As {@link #of(Growth, int)}, with other measures, and perhaps the whole distribution of one. */
    public static ExactReport of(Growth growth, int vertices, Measures measures, @Nullable String tabulated) {
        Measures known = measures.withDirection(growth.isDirected()).withTraitsOf(List.of(growth.rule()));
        Map<String, Measure> taken = new LinkedHashMap<>();
        known.all().forEach(measure -> taken.put(measure.name(), measure));
        if (tabulated != null && !tabulated.equals(ExactMeasures.CLIQUES)) {
            taken.put(tabulated, known.named(tabulated));
        }
        for (Trait trait : growth.traits()) {
            String name = "assortativity_" + trait.name();
            String stem = name.replaceFirst("_(sd|undefined)$", "");
            if (!stem.equals(name) && taken.containsKey(stem)) {
                throw new BadInputException(
                        "the report uses the name " + name + " for another value; rename the trait " + trait.name());
            }
        }
        return new ExactReport(growth, vertices, taken.values(), tabulated);
    }

    public ExactDistribution distribution(String measure) {
        ExactDistribution distribution = distributions.get(measure);
        if (distribution == null) {
            throw new BadInputException(
                    measure + " was not measured; the measures are " + String.join(", ", distributions.keySet()));
        }
        return distribution;
    }

    /** The probability that the law {@linkplain ExactLaw#cutOff cut off}. Above 1e-12 the text says "approximate". */
    public double cutOff() {
        return cutOff;
    }

    /** For each degree k, the expected fraction p of vertices, and their clustering c as a ratio of expectations. */
    public Table degrees() {
        return degrees.data();
    }

    /** The distribution of the tabulated measure if there is one, and else of the degrees. */
    public Picture picture() {
        String title = model + " at n=" + vertices + (cutOff > NEGLIGIBLE_CUT ? ", approximate" : ", exact");
        if (tabulated == null) {
            return Chart.of(Axis.linear("degree k"), Axis.linear("expected fraction of vertices"))
                    .title(title)
                    .add(Series.bars("", degrees().numbers("k"), degrees().numbers("p")));
        }
        Map<Double, Double> law = distribution(tabulated).probabilities();
        return Chart.of(Axis.linear(tabulated), Axis.linear("probability"))
                .title(title)
                .add(Series.bars("", Doubles.toArray(law.keySet()), Doubles.toArray(law.values())));
    }

    /** A line for each measure that some of the networks leave undefined. */
    public List<String> notes() {
        return distributions.entrySet().stream()
                .filter(entry -> entry.getValue().undefined() > 0)
                .map(entry -> entry.getKey() + " is undefined with probability "
                        + Numbers.brief(entry.getValue().undefined()) + "; its mean and sd are over the other networks")
                .toList();
    }

    @Override
    Document document() {
        boolean approximate = cutOff > NEGLIGIBLE_CUT;
        Document document = new Document()
                .paragraph(
                        String.format(
                                Locale.ROOT,
                                "%s at n=%d, %s; possible networks: %,d",
                                model,
                                vertices,
                                approximate ? "approximate" : "exact",
                                networks),
                        cutOff == 0 ? "" : "or more")
                .value("model", model)
                .value("n", vertices)
                .value("networks", networks)
                .value("cut_off", cutOff);
        if (cutOff > 0) {
            document.paragraph(
                    "Branches with a total probability of " + Numbers.rounded(cutOff, 2)
                            + " were cut off, and the rest is scaled to sum to 1.",
                    approximate ? "They are mostly those of long loops, so a mean can be off by more than that." : "");
        }
        distributions.forEach((name, distribution) -> {
            document.value(name, distribution.mean()).value(name + "_sd", distribution.sd());
            if (distribution.undefined() > 0) {
                document.value(name + "_undefined", distribution.undefined());
            }
        });
        document.show(new Schema<String>()
                        .shown("measure", name -> name)
                        .shown("mean", name -> distribution(name).mean())
                        .shown("sd", name -> distribution(name).sd())
                        .of(distributions.keySet()))
                .table("degrees", degrees);
        directedDegrees.forEach(
                (kind, rows) -> document.paragraph("By " + kind.label() + ":").table(kind.key("degrees"), rows));
        return tabulated == null
                ? document
                : document.paragraph("The distribution of " + tabulated + ":")
                        .table(
                                "distribution",
                                new Schema<Map.Entry<Double, Double>>()
                                        .column("value", Map.Entry::getKey)
                                        .column("p", Map.Entry::getValue)
                                        .of(distribution(tabulated)
                                                .probabilities()
                                                .entrySet()));
    }
}
