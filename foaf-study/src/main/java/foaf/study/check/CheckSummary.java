package foaf.study.check;

import foaf.core.RuleCheck;
import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import foaf.io.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The outcomes of a check as text and JSON. At least one of the models was run, or failed to start. */
public record CheckSummary(String rule, String model, long seed, List<CheckedModel> models) {
    public boolean passed() {
        return with(Verdict.FAILED).isEmpty();
    }

    private List<CheckedModel> with(Verdict verdict) {
        return models.stream().filter(checked -> checked.verdict() == verdict).toList();
    }

    private int tried() {
        return models.size() - with(Verdict.SKIPPED).size();
    }

    /** A line for each model, what did not pass under it, and the conclusion. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (CheckedModel checked : models) {
            text.append(String.format("%-7s  %s\n", word(checked.verdict()), checked.model()));
            if (!checked.reason().isEmpty()) {
                text.append("           ").append(checked.reason()).append('\n');
            }
            checked.findings().stream()
                    .filter(finding -> finding.verdict() != Verdict.PASSED)
                    .forEach(finding -> text.append(String.format(
                            "           %s %s: %s\n", finding.name(), word(finding.verdict()), finding.detail())));
        }
        return text + conclusion() + "\n";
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

    /** The keys of a check of one model, in which the findings are the worst that any model had. */
    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("model", model);
        json.put("seed", seed);
        json.put("passed", passed());
        // The union bound, which holds though the models share their seed.
        json.put("false_alarm_rate", tried() / (1 / RuleCheck.FALSE_ALARM_RATE));
        json.put(
                "findings",
                table(
                        models.size() == 1 && models.get(0).reason().isEmpty()
                                ? models.get(0).findings()
                                : worstFindings()));
        return json;
    }

    /** The outcome of each model, for JSON. */
    public List<Map<String, @Nullable Object>> modelsJson() {
        return models.stream().map(CheckSummary::modelJson).toList();
    }

    private static Map<String, @Nullable Object> modelJson(CheckedModel checked) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("model", checked.model());
        json.put("verdict", word(checked.verdict()));
        json.put("reason", checked.reason().isEmpty() ? null : checked.reason());
        json.put("findings", table(checked.findings()));
        return json;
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
