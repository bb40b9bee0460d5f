package foaf.study;

import foaf.analytics.Bounds;
import foaf.analytics.Closure;
import foaf.analytics.DegreeLaw;
import foaf.analytics.Expected;
import foaf.analytics.PairLaw;
import foaf.analytics.PaperFormulas;
import foaf.analytics.Regime;
import foaf.analytics.StationaryLaw;
import foaf.analytics.Theory;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import foaf.core.rules.Friend;
import foaf.core.support.Require;
import foaf.io.Numbers;
import foaf.io.OptionSpeller;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.study.measure.DegreeRow;
import foaf.study.report.Advice;
import foaf.study.report.Advice.Spelling;
import foaf.study.report.Document;
import foaf.study.report.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Theory} knows at one size or in the limit, as {@code foaf theory} gives it. What is not known, or
 * would take too long, is {@linkplain #leftOut left out}.
 */
public final class TheoryReport extends DocumentReport {
    private static final Set<String> RESERVED =
            Set.of("model", "n", "exact", "approximate", "left_out", "regimes", "lost_mass", "degrees");
    private static final int PRINTED_ROWS = 20;
    private static final int STATIONARY_ROWS = 10_000;
    private static final double MIN_PLOTTED = 1e-12;

    private final String title;
    private final Map<String, @Nullable Object> heading = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final List<SummaryLine> summary = new ArrayList<>();
    private final List<String> approximate = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<DegreeRow> degrees = new ArrayList<>();
    private final @Nullable PairDetails pairs;
    private final boolean pairsAreCloser;
    private String whyNoDegrees = "";

    private record SummaryLine(
            String name,
            String expected,
            String kind,
            @Nullable Regime regime) {}

    private TheoryReport(Theory theory, String size, Supplier<PairLaw> pairLaw) {
        String model = RuleType.describe(theory.rule());
        title = model + ", " + size;
        heading.put("model", model);
        pairs = theory.hasPairs() && theory.closure() == Closure.PAIR ? new PairDetails(pairLaw.get()) : null;
        pairsAreCloser = theory.hasPairs() && pairs == null && ((Friend) theory.rule()).q() > 0;
    }

    /**
     * The limit of the degree distribution, up to the degree above which lies less than the theory's tolerance.
     *
     * @throws BadInputException if there is no limit, or none is known
     */
    public static TheoryReport stationary(Theory theory) {
        StationaryLaw law = theory.stationary();
        TheoryReport report = new TheoryReport(theory, "stationary distribution", theory::stationaryPairs);
        DegreeLaw paired = report.pairs == null ? null : report.pairs.law().degrees();
        int last = -1;
        while (last < STATIONARY_ROWS && law.shareAbove(last) > theory.tolerance()) {
            report.addDegree(++last, law.share(last), paired == null ? Double.NaN : paired.clustering(last));
        }
        report.addIfKnown("exponent", law.exponent(), law.exact());
        report.add("mean_degree", law.meanDegree(), law.exact(), null);
        if (report.pairs != null) {
            PairLaw limit = report.pairs.law();
            report.add("triangles_per_vertex", limit.trianglesPerVertex(), false, null);
            report.add("average_clustering", limit.averageClustering(), false, null);
            report.addIfKnown("assortativity", limit.assortativity(), false);
        }
        report.add("tail_mass", law.shareAbove(last), law.exact(), null);
        report.mark("degrees", law.exact());
        return report;
    }

    /** The expected counts, with cliques of 4 where they are known, and the degrees at n vertices. */
    public static TheoryReport at(Theory theory, long n) {
        return withCliques(theory, n, null);
    }

    /** As {@link #at(Theory, long)}, with the cliques of up to this many vertices, from 3 to 20. */
    public static TheoryReport at(Theory theory, long n, int largestClique) {
        Require.between("the size of the largest clique", largestClique, 3, 20);
        return withCliques(theory, n, largestClique);
    }

    private static TheoryReport withCliques(Theory theory, long n, @Nullable Integer cliques) {
        AttachmentRule rule = theory.rule();
        TheoryReport report = new TheoryReport(theory, "n=" + n, () -> theory.pairs(n));
        report.heading.put("n", n);
        Map<String, Expected> counts = new LinkedHashMap<>(theory.counts(n));
        int largest = 3;
        try {
            for (; largest < (cliques == null ? 4 : cliques); largest++) {
                counts.put("cliques" + (largest + 1), theory.cliques(largest + 1, n));
            }
        } catch (BadInputException missing) {
            if (cliques != null || missing instanceof TooLargeException) {
                report.leaveOut("cliques" + (largest + 1), missing);
            }
        }
        Map<String, Regime> regimes = theory.regimes(largest);
        counts.forEach((name, count) -> {
            report.add(name, count.mean(), count.exact(), regimes.get(name));
            if (!Double.isNaN(count.sd())) {
                report.add(name + "_sd", count.sd(), count.exact(), null);
            }
            if (name.equals("edges") && !counts.containsKey("mean_degree")) {
                report.add("mean_degree", 2 * count.mean() / (double) n, count.exact(), null);
            }
        });
        if (report.pairs != null && !counts.containsKey("assortativity")) {
            report.addIfKnown("assortativity", Double.NaN, false);
        }
        report.addBounds(theory.bounds(n), regimes);
        if (rule instanceof Friend friend && !friend.allFriends() && friend.p() == 1 && friend.q() > 0) {
            report.add("mean_field_exponent", PaperFormulas.meanFieldExponent(friend.q(), friend.nq()), false, null);
        }
        report.addRegimes(regimes);
        try {
            report.addDegrees(theory.degrees(n));
        } catch (BadInputException missing) {
            if (report.summary.isEmpty()) {
                // A subclass tells of a formula that is faulty or too costly, and so of one that exists.
                throw missing.getClass() == BadInputException.class ? noTheory(rule) : missing;
            }
            report.whyNoDegrees = String.valueOf(missing.getMessage());
            report.leaveOut("degrees and clustering", missing);
            report.values.putIfAbsent("average_clustering", null);
            report.values.put("lost_mass", null);
        }
        return report;
    }

    private static BadInputException noTheory(AttachmentRule rule) {
        return new BadInputException("there is no theory for " + RuleType.describe(rule)
                + " here; enumerate a small network exactly, or simulate it at any size");
    }

    private void add(String name, double value, boolean exact, @Nullable Regime regime) {
        if (RESERVED.contains(name) || values.containsKey(name)) {
            throw new BadInputException("the formulas of " + heading.get("model") + " give a value named " + name
                    + ", which the report uses for another");
        }
        values.put(name, value);
        // The pairs give an exponent to a few percent.
        String shown = pairs != null && name.equals("exponent") ? Numbers.rounded(value, 3) : Numbers.brief(value);
        summary.add(new SummaryLine(name, shown, kind(exact), regime));
        mark(name, exact);
    }

    /** NaN stands for a value that the pair approximation leaves out. */
    private void addIfKnown(String name, double value, boolean exact) {
        if (pairs != null && Double.isNaN(value)) {
            values.put(name, null);
            leftOut.add("Left out " + name + ": " + pairs.law().leftOut().get(name) + ".");
        } else {
            add(name, value, exact, null);
        }
    }

    private void mark(String name, boolean exact) {
        if (!exact) {
            approximate.add(name);
        }
    }

    private static String kind(boolean exact) {
        return exact ? "exact" : "approximate";
    }

    private void addBounds(Map<String, Bounds> bounds, Map<String, Regime> regimes) {
        bounds.forEach((name, range) -> {
            values.put(name + "_low", range.low());
            values.put(name + "_high", range.high());
            String between = Numbers.brief(range.low()) + " to " + Numbers.brief(range.high());
            summary.add(new SummaryLine(name, between, "bounds", regimes.get(name)));
        });
    }

    private void addRegimes(Map<String, Regime> regimes) {
        Schema<Regime> parts = new Schema<Regime>()
                .json("order", Regime::toString)
                .json("exponent", Regime::exponent)
                .json("log_power", Regime::logPower);
        Map<String, Object> named = new LinkedHashMap<>();
        regimes.forEach((name, regime) -> named.put(name, parts.object(regime)));
        values.put("regimes", named);
    }

    private void addDegrees(DegreeLaw law) {
        for (int k = 0; k <= law.maxDegree(); k++) {
            addDegree(k, law.share(k), law.clustering(k));
        }
        if (!Double.isNaN(law.averageClustering())) {
            add("average_clustering", law.averageClustering(), law.exact(), null);
        }
        values.put("lost_mass", law.lostMass());
        summary.add(new SummaryLine("lost_mass", Numbers.rounded(law.lostMass(), 2), "", null));
        mark("degrees", law.exact());
    }

    private void addDegree(int degree, double share, double fromLaw) {
        // A law counts 0 below degree 2, for the average. Tables leave it undefined, since there is no pair of friends.
        double clustering = degree < 2 ? Double.NaN : fromLaw;
        if (share > 0) {
            degrees.add(new DegreeRow(degree, share, clustering));
        }
    }

    private void leaveOut(String what, BadInputException why) {
        leftOut.add("Left out " + what + ": " + why.getMessage() + ".");
    }

    /** A sentence for each thing that is missing, with the reason. */
    public List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    /**
     * For each degree k, the expected fraction p of vertices, and their clustering c where it is known. The pair
     * approximation adds the {@code rate}, the local {@code slope} and the {@code triangles} of a {@link PairLaw}.
     *
     * @throws BadInputException if the degrees were left out
     */
    public Table degrees() {
        Require.that(whyNoDegrees.isEmpty(), "there is no degree table to write: " + whyNoDegrees);
        return schema().of(degrees).data();
    }

    private Schema<DegreeRow> schema() {
        return pairs == null ? DegreeRow.COLUMNS : pairs.schema();
    }

    @Override
    Document document() {
        return document(Spelling.JAVA);
    }

    /** The same result, with the options that its text advises written by this speller and not as Java calls. */
    public Reportable withSpeller(OptionSpeller speller) {
        return document(Spelling.by(speller));
    }

    /** @deprecated use {@link #withSpeller} and {@link #text()} */
    @Deprecated
    public String text(String wayToAllRows) {
        return text(wayToAllRows, Spelling.JAVA.of(Advice.CLOSURE));
    }

    /** @deprecated use {@link #withSpeller} and {@link #text()} */
    @Deprecated
    public String text(String wayToAllRows, String wayToPairs) {
        return document((advice, given) -> advice == Advice.CLOSURE ? wayToPairs : wayToAllRows)
                .text();
    }

    private Document document(Spelling spelling) {
        Document document = new Document()
                .paragraph(title)
                .show(new Schema<SummaryLine>()
                        .shown("", SummaryLine::name)
                        .shown("expected", SummaryLine::expected)
                        .shown("kind", SummaryLine::kind)
                        .shown("grows as", SummaryLine::regime)
                        .of(summary))
                .values(heading)
                .value("exact", approximate.isEmpty())
                .value("approximate", List.copyOf(approximate))
                .value("left_out", leftOut());
        if (whyNoDegrees.isEmpty()) {
            int more = degrees.size() - PRINTED_ROWS;
            document.paragraph("Degrees (" + degreesKind() + "): fraction p"
                            + (hasClustering() ? " and clustering c" : ""))
                    .show(schema().of(degrees.stream().limit(PRINTED_ROWS).toList()))
                    .paragraph(
                            more <= 0
                                    ? ""
                                    : "... and " + more + " more rows, up to k="
                                            + degrees.get(degrees.size() - 1).k() + "; " + spelling.of(Advice.OUTPUT)
                                            + " gives them all");
        }
        if (pairs != null) {
            pairs.addTo(document, degrees.stream().skip(PRINTED_ROWS).toList());
        } else if (pairsAreCloser && (approximate.contains("degrees") || !whyNoDegrees.isEmpty())) {
            document.paragraph("This is the paper's mean field. " + spelling.of(Advice.CLOSURE, "pair")
                    + " gives a closer approximation.");
        }
        leftOut.forEach(document::paragraph);
        return document.values(values).lazyValue("degrees", () -> whyNoDegrees.isEmpty() ? degrees() : null);
    }

    private String degreesKind() {
        return !approximate.contains("degrees") ? kind(true) : pairs == null ? kind(false) : PairDetails.NAME;
    }

    private boolean hasClustering() {
        return degrees.stream().anyMatch(row -> row.c() > 0);
    }

    /** The degree distribution, and whichever of the clustering, the rate and the local slope are known. */
    public Picture picture() {
        Table shown = new Table(degrees().columns());
        int last = -1;
        for (List<?> row : degrees().rows()) {
            int degree = (Integer) row.get(0);
            if ((Double) row.get(1) < MIN_PLOTTED) {
                continue;
            }
            if (last >= 0 && degree > last + 1) {
                // A row with no values breaks the lines where no vertex has the degree.
                Object[] gap = new Object[row.size()];
                Arrays.fill(gap, Double.NaN);
                gap[0] = last + 1;
                shown.add(gap);
            }
            shown.add(row.toArray());
            last = degree;
        }
        List<Chart> charts = new ArrayList<>(
                List.of(chart(shown, "p", "fraction of vertices").title(title)));
        if (hasClustering()) {
            charts.add(chart(shown, "c", "clustering C(k)"));
        }
        if (pairs != null) {
            charts.addAll(PairDetails.charts(shown));
        }
        return Picture.informativePanels(charts);
    }

    private Chart chart(Table shown, String column, String label) {
        return Chart.of(Axis.log("degree k"), Axis.log(label))
                .add(Series.line(degreesKind(), shown.numbers("k"), shown.numbers(column)));
    }
}
