package foaf.study;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.RuleCheck;
import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import foaf.core.RuleType;
import foaf.core.rules.ModelText;
import foaf.io.Table;
import foaf.study.check.CheckPlan;
import foaf.study.check.CheckedModel;
import foaf.study.report.Document;
import foaf.study.report.Schema;
import foaf.study.support.ProgressCounter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link RuleCheck} of a model, as {@code foaf check} does it. Immutable.
 *
 * <p>If a required value is left out, or any is written as {@code ?}, the rule is checked at a few combinations of
 * all the values that are not given. Between them they have the ends and the middle of each real range, the three least
 * values of each count and {@code all}, each default, and every value of a flag or an enum. They do not depend on the
 * seed. A combination that the rule refuses, or that does not fit in memory, is reported as skipped.
 */
public final class CheckReport extends DocumentReport {
    private final String rule;
    private final String model;
    private final long seed;

    private final List<CheckedModel> models;

    /** The whole check of the model, if the user gave all its values; null if several were tried. */
    private final @Nullable RuleCheck alone;

    private CheckReport(String model, long seed, List<CheckedModel> models, @Nullable RuleCheck alone) {
        this.rule = model.split(":", 2)[0];
        this.model = model;
        this.seed = seed;
        this.models = models;
        this.alone = alone;
    }

    /** Checks a model. A fault in a step is a failed finding, not an exception. */
    public static CheckReport of(ModelText model, long seed, Monitor monitor) {
        String name = model.type().name();
        if (!CheckPlan.isNeeded(model)) {
            return of(model.toRule(), seed);
        }
        CheckPlan plan = new CheckPlan(model);
        ProgressCounter progress =
                new ProgressCounter(monitor, "models", plan.rules().size());
        List<CheckedModel> models = new ArrayList<>();
        for (AttachmentRule rule : plan.rules()) {
            models.add(CheckedModel.attempt(rule, seed));
            progress.advance();
        }
        if (models.stream().allMatch(checked -> checked.verdict() == Verdict.SKIPPED)) {
            throw new BadInputException(name + " could not be checked at any of the values that were tried: "
                    + models.get(0).reason());
        }
        models.addAll(plan.refused());
        return new CheckReport(plan.name(), seed, models, null);
    }

    /** The same for one rule, which need not be a record under {@link foaf.core.Rule}. */
    public static CheckReport of(AttachmentRule rule, long seed) {
        RuleCheck check = RuleCheck.of(Growth.of(rule).seed(seed));

        return new CheckReport(RuleType.describe(rule), seed, List.of(CheckedModel.of(rule, check)), check);
    }

    public boolean passed() {
        return with(Verdict.FAILED).isEmpty();
    }

    private List<CheckedModel> with(Verdict verdict) {
        return models.stream().filter(checked -> checked.verdict() == verdict).toList();
    }

    private int tried() {
        return models.size() - with(Verdict.SKIPPED).size();
    }

    /** In its JSON the findings are the worst that any model had. */
    @Override
    Document document() {
        boolean one = models.size() == 1 && models.get(0).reason().isEmpty();
        Document document = new Document()
                .value("model", model)
                .value("seed", seed)
                .value("passed", passed())
                // The union bound, which holds though the models share their seed.
                .value("false_alarm_rate", tried() / (1 / RuleCheck.FALSE_ALARM_RATE))
                .value("findings", table(one ? models.get(0).findings() : worstFindings()));
        if (alone != null) {
            return document.verbatim(alone.toString());
        }
        Schema<CheckedModel> columns = new Schema<CheckedModel>()
                .column("model", CheckedModel::model)
                .column("verdict", checked -> word(checked.verdict()))
                .data("reason", checked -> checked.reason().isEmpty() ? null : checked.reason())
                .json("findings", checked -> table(checked.findings()));
        document.show(columns.of(models)).value("models", columns.objects(models));
        for (CheckedModel checked : models) {
            Stream<String> findings = checked.findings().stream()
                    .filter(finding -> finding.verdict() != Verdict.PASSED)
                    .map(finding -> finding.name() + " " + word(finding.verdict()) + ": " + finding.detail());
            document.list(checked.model(), checked.reason().isEmpty() ? findings.toList() : List.of(checked.reason()));
        }
        return document.verbatim(conclusion());
    }

    private String conclusion() {
        String tried = tried() == 1 ? "the one model tried" : "the " + tried() + " models tried";
        if (!passed()) {
            return rule + " breaks the contract in "
                    + (tried() == 1 ? "" : with(Verdict.FAILED).size() + " of ") + tried + ".";
        }
        List<String> skipped = new ArrayList<>();
        with(Verdict.PASSED).stream()
                .filter(checked -> !checked.skippedFindings().isEmpty())
                .collect(Collectors.groupingBy(CheckedModel::skippedFindings, LinkedHashMap::new, Collectors.toList()))
                .forEach((names, some) -> skipped.add(String.join(" and ", names) + " for "
                        + (some.size() == tried() && tried() > 1 ? "all of them" : names(some))));
        if (!with(Verdict.SKIPPED).isEmpty()) {
            skipped.add("everything for " + names(with(Verdict.SKIPPED)));
        }
        return rule + " keeps the contract in " + tried
                + (skipped.isEmpty() ? "" : ", as far as it was tested. Skipped: " + String.join("; ", skipped)) + ".";
    }

    private static String names(List<CheckedModel> some) {
        return some.stream().map(CheckedModel::model).collect(Collectors.joining(" and "));
    }

    private List<Finding> worstFindings() {
        Map<String, Finding> worst = new LinkedHashMap<>();
        for (CheckedModel checked : models) {
            boolean noStart =
                    checked.verdict() == Verdict.FAILED && checked.findings().isEmpty();
            for (Finding finding :
                    noStart ? List.of(new Finding("steps", Verdict.FAILED, checked.reason())) : checked.findings()) {
                worst.merge(
                        finding.name(),
                        new Finding(finding.name(), finding.verdict(), checked.model() + ": " + finding.detail()),
                        (earlier, later) -> severity(later) > severity(earlier) ? later : earlier);
            }
        }
        return List.copyOf(worst.values());
    }

    private static int severity(Finding finding) {
        return List.of(Verdict.PASSED, Verdict.SKIPPED, Verdict.FAILED).indexOf(finding.verdict());
    }

    private static Table table(List<Finding> findings) {
        Table table = new Table("name", "verdict", "detail");
        findings.forEach(finding -> table.add(finding.name(), word(finding.verdict()), finding.detail()));
        return table;
    }

    private static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
