package foaf.study.check;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.RuleCheck;
import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import java.util.List;

/** The findings for one of the models of a check, or else the reason why it could not be run. */
public record CheckedModel(String model, Verdict verdict, List<Finding> findings, String reason) {
    public static CheckedModel of(AttachmentRule rule, RuleCheck check) {
        return new CheckedModel(
                RuleType.describe(rule), check.passed() ? Verdict.PASSED : Verdict.FAILED, check.findings(), "");
    }

    static CheckedModel skipped(String model, String reason) {
        return new CheckedModel(model, Verdict.SKIPPED, List.of(), reason);
    }

    /** Checks a rule at values that the user did not choose, and so are no reason to end the whole check. */
    public static CheckedModel attempt(AttachmentRule rule, long seed) {
        String model = RuleType.describe(rule);
        boolean started = false;
        try {
            Growth growth = Growth.of(rule).seed(seed);
            started = true;
            return of(rule, RuleCheck.of(growth));
        } catch (TooLargeException e) {
            return skipped(model, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return skipped(model, "it does not fit in memory");
        } catch (BadInputException e) {
            // A rule that accepts values must have a start for them. It need not be able to grow from that.
            return new CheckedModel(
                    model, started ? Verdict.SKIPPED : Verdict.FAILED, List.of(), String.valueOf(e.getMessage()));
        }
    }

    public List<String> skippedFindings() {
        return findings.stream()
                .filter(finding -> finding.verdict() == Verdict.SKIPPED)
                .map(Finding::name)
                .toList();
    }
}
