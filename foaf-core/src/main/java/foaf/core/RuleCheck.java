package foaf.core;

import foaf.core.check.ContractChecks;
import foaf.core.contract.StallMonitor;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Whether a rule keeps the contract of {@link AttachmentRule}. In a JUnit test:
 *
 * <pre>{@code
 * RuleCheck.of(new TwoStep(0.5)).assertPassed();
 * }</pre>
 *
 * <p>The findings are {@code steps} (no loops, missing vertices, exceptions or endless steps), {@code repeatable} (no
 * hidden state or randomness of its own), {@code threads} (the same networks on one thread and on several) and
 * {@code law} (sampled small networks follow the exact law). A rule that declares {@code traits} or {@code weights} has a
 * finding that those are pure functions. They rest on runs of up to 2,000 newcomers, so they are
 * evidence and not proof. It takes about a second.
 */
public final class RuleCheck {
    /** The probability that the chi-square test fails a sound rule. The other findings raise no false alarms. */
    public static final double FALSE_ALARM_RATE = 1e-4;

    /** The outcome of one finding. */
    public enum Verdict {
        PASSED,
        FAILED,
        /** Not tested, for the reason given. */
        SKIPPED
    }

    /** One part of the contract, its verdict, and the evidence. */
    public record Finding(String name, Verdict verdict, String detail) {}

    private final String model;
    private final List<Finding> findings;

    private RuleCheck(String model, List<Finding> findings) {
        this.model = model;
        this.findings = findings;
    }

    /** As {@link #of(Growth)}, from the rule's own starting graph and with seed 1. */
    public static RuleCheck of(AttachmentRule rule) {
        return of(Growth.of(rule));
    }

    /**
     * Checks a growth's rule, from its starting graph and with its seed. A fault in a step is a failed finding, not an
     * exception.
     *
     * @throws BadInputException if the rule chooses by degree and cannot make a first edge on a start that has none
     * @throws TooLargeException if the trial networks do not fit in the heap
     */
    public static RuleCheck of(Growth growth) {
        return of(growth, StallMonitor.STALL_TIMEOUT);
    }

    static RuleCheck of(Growth growth, Duration timeout) {
        if (growth.rule() instanceof EventModel) {
            throw new BadInputException(RuleType.describe(growth.rule())
                    + " makes whole histories and not single steps, so it has no contract to check");
        }
        return new RuleCheck(RuleType.describe(growth.rule()), new ContractChecks(growth, timeout).run());
    }

    public List<Finding> findings() {
        return findings;
    }

    public boolean passed() {
        return findings.stream().noneMatch(finding -> finding.verdict() == Verdict.FAILED);
    }

    /** Fails a test, by an {@link AssertionError} with all the findings, if the rule breaks the contract. */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError(toString());
        }
    }

    @Override
    public String toString() {
        List<String> skipped = findings.stream()
                .filter(finding -> finding.verdict() == Verdict.SKIPPED)
                .map(Finding::name)
                .toList();
        String conclusion = !passed()
                ? " breaks the contract."
                : skipped.isEmpty()
                        ? " keeps the contract."
                        : " keeps the contract as far as it was checked; skipped: " + String.join(", ", skipped) + ".";
        return findings.stream()
                .map(finding -> String.format(
                        "%-7s  %-10s  %s",
                        finding.verdict().name().toLowerCase(Locale.ROOT), finding.name(), finding.detail()))
                .collect(Collectors.joining("\n", "", "\n" + model + conclusion + "\n"));
    }
}
