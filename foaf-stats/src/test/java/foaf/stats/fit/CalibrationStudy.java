package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jgrapht.Graph;
import org.jgrapht.generate.WattsStrogatzGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/**
 * Fits networks of known origin, prints how often the fit is right, and exits with 1 if a target is missed. Run it with
 * {@code .ci/steps/calibration.sh [quick|full] [SEED]}.
 */
final class CalibrationStudy {
    private static final Rules RULES = Rules.builtIn();

    /** The rules among which ranks are calibrated. Some others hold a true model as a special case, and tie with it. */
    private static final List<ModelText> RIVALS = Stream.of(
                    "friend",
                    "hub",
                    "barabasi-albert",
                    "holme-kim",
                    "jackson-rogers",
                    "duplication",
                    "redirection",
                    "random-walk")
            .map(RULES::split)
            .toList();

    /** A true model, and the candidate that contains it. */
    private record TrueModel(String model, String candidate) {}

    private static final List<TrueModel> FRIENDS = List.of(
            new TrueModel("friend:q=0.4,nq=1", "friend:q=?,nq=?"),
            new TrueModel("friend:q=0.6,nq=3", "friend:q=?,nq=?"),
            new TrueModel("friend:q=0.3,nq=all", "friend:q=?,nq=all"),
            new TrueModel("friend:q=0.6,nq=all", "friend:q=?,nq=all"));
    private static final TrueModel PREFERENTIAL = new TrueModel("barabasi-albert:m=3", "barabasi-albert:m=?");

    /**
     * The sizes of a study.
     *
     * @param fitSeeds how many seeds the fits of a coverage row take turns with
     * @param significance a rate outside its target still passes if it is at least this likely at the target's edge
     */
    private record CalibrationPlan(
            List<Integer> coverageSizes,
            int networks,
            int fitSeeds,
            int vertices,
            int alternatives,
            int ranked,
            double significance) {}

    private static final CalibrationPlan FULL = new CalibrationPlan(List.of(100, 2000), 300, 2, 2000, 60, 20, 1);
    private static final CalibrationPlan QUICK = new CalibrationPlan(List.of(200), 100, 1, 300, 8, 2, 0.1);

    private final CalibrationPlan plan;
    private final long seed;
    private final List<String> missed = new ArrayList<>();
    private int rows;
    private long asked;
    private long made;

    private CalibrationStudy(CalibrationPlan plan, long seed) {
        this.plan = plan;
        this.seed = seed;
    }

    public static void main(String[] args) {
        CalibrationPlan plan = args[0].equals("full") ? FULL : QUICK;
        CalibrationStudy study = new CalibrationStudy(plan, Long.parseLong(args[1]));
        print("| True model | n | Networks | q covered | Mean width | nq covered | Rejected at 5%% |");
        print("| --- | --- | --- | --- | --- | --- | --- |");
        plan.coverageSizes().forEach(vertices -> FRIENDS.forEach(truth -> study.coverage(truth, vertices)));
        print("%n| Networks | n | Count | Rejected as `friend` |%n| --- | --- | --- | --- |");
        study.power("Barabási–Albert", study::barabasiAlbert);
        study.power("Watts–Strogatz", study::wattsStrogatz);
        print("%n| True model | n | Networks | Ranked first | First instead |%n| --- | --- | --- | --- | --- |");
        FRIENDS.forEach(study::ranking);
        study.ranking(PREFERENTIAL);
        print("%nThe fits asked for %,d simulations, of which %,d were distinct.", study.asked, study.made);
        study.missed.forEach(target -> print("MISSED: %s", target));
        System.exit(study.missed.isEmpty() ? 0 : 1);
    }

    private void coverage(TrueModel truth, int vertices) {
        AttachmentRule rule = RULES.parse(truth.model());
        Map<String, Double> values = RuleType.of(rule.getClass()).valuesOf(rule);
        Candidate candidate = Candidate.of(RULES.split(truth.candidate())).get(0);
        SharedSimulations shared = new SharedSimulations();
        int qCovered = 0;
        int nqCovered = 0;
        int rejected = 0;
        double width = 0;
        for (int i = 0; i < plan.networks(); i++) {
            FittedModel model = fitOf(grow(rule, vertices, i), shared)
                    .seed(seed + i % plan.fitSeeds())
                    .rank(List.of(RULES.split(truth.candidate())))
                    .models()
                    .get(0);
            ParameterEstimate q = Objects.requireNonNull(model.estimates().get("q"));
            ParameterEstimate nq = model.estimates().get("nq");
            qCovered += covers(q, values.get("q")) ? 1 : 0;
            nqCovered += nq != null && covers(nq, values.get("nq")) ? 1 : 0;
            rejected += model.isRejected() ? 1 : 0;
            width += (q.high() - q.low()) / plan.networks();
        }
        String row = truth.model() + " at n=" + vertices;
        print(
                "| `%s` | %d | %d | %s | %.3f | %s | %s |",
                truth.model(),
                vertices,
                plan.networks(),
                rate("coverage of q for " + row, qCovered, plan.networks(), 0.90, 0.99),
                width,
                candidate.integerParameters().isEmpty()
                        ? ""
                        : rate("coverage of nq for " + row, nqCovered, plan.networks(), 0.9, 1),
                rate("false rejection of " + row, rejected, plan.networks(), 0, 0.09));
        endRow(shared);
    }

    private static boolean covers(ParameterEstimate estimate, Double value) {
        return estimate.low() <= value && value <= estimate.high();
    }

    /** A network counts as rejected only if both forms of the model are, with a number for nq and with all friends. */
    private void power(String name, IntFunction<Network> networks) {
        SharedSimulations shared = new SharedSimulations();
        int rejected = 0;
        for (int i = 0; i < plan.alternatives(); i++) {
            Ranking ranking = fitOf(networks.apply(i), shared).rank(List.of(RULES.split("friend")));
            rejected += ranking.models().stream().allMatch(FittedModel::isRejected) ? 1 : 0;
        }
        String rate = rate("rejection of " + name, rejected, plan.alternatives(), 0.95, 1);
        print("| %s | %d | %d | %s |", name, plan.vertices(), plan.alternatives(), rate);
        endRow(shared);
    }

    private Network barabasiAlbert(int index) {
        return grow(new BarabasiAlbert(1 + index % 4), plan.vertices(), index);
    }

    private Network wattsStrogatz(int index) {
        Graph<Integer, DefaultEdge> graph =
                new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
        int neighbours = index % 2 == 0 ? 4 : 6;
        double rewiring = index % 4 < 2 ? 0.1 : 0.3;
        new WattsStrogatzGraphGenerator<Integer, DefaultEdge>(
                        plan.vertices(), neighbours, rewiring, 1000 * seed + index)
                .generateGraph(graph);
        return Network.copyOf(graph);
    }

    private void ranking(TrueModel truth) {
        SharedSimulations shared = new SharedSimulations();
        Map<String, Integer> firsts = new TreeMap<>();
        for (int i = 0; i < plan.ranked(); i++) {
            Network network = grow(RULES.parse(truth.model()), plan.vertices(), i);
            firsts.merge(fitOf(network, shared).rank(RIVALS).models().get(0).candidate(), 1, Integer::sum);
        }
        int right = Objects.requireNonNullElse(firsts.remove(truth.candidate()), 0);
        List<String> others = new ArrayList<>();
        firsts.forEach((candidate, count) -> others.add("`" + candidate + "` (" + count + ")"));
        print(
                "| `%s` | %d | %d | %s | %s |",
                truth.model(),
                plan.vertices(),
                plan.ranked(),
                rate("ranking of " + truth.model(), right, plan.ranked(), 0.9, 1),
                String.join(", ", others));
        endRow(shared);
    }

    /** Each row has networks of its own. */
    private Network grow(AttachmentRule rule, int vertices, int index) {
        return Growth.of(rule).seed(1000 * seed + rows).run(index).grow(vertices);
    }

    private ModelFit fitOf(Network network, SharedSimulations shared) {
        return ModelFit.of(network).seed(seed).on(shared);
    }

    private void endRow(SharedSimulations shared) {
        rows++;
        asked += shared.asked();
        made += shared.made();
    }

    /** A rate as text, noted if it misses its target. */
    private String rate(String what, int count, int of, double least, double most) {
        double rate = (double) count / of;
        boolean tooFew =
                rate < least && new BinomialDistribution(of, least).cumulativeProbability(count) < plan.significance();
        boolean tooMany = rate > most
                && 1 - new BinomialDistribution(of, most).cumulativeProbability(count - 1) < plan.significance();
        String text = String.format(Locale.ROOT, "%.1f%%", 100 * rate);
        if (tooFew || tooMany) {
            missed.add(what + " is " + text);
        }
        return text;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
