package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.cli.wiring.Wiring;
import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.RuleCheck;
import foaf.core.RuleType;
import foaf.io.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Check that a rule keeps the contract.",
        description = "Looks for loops, missing vertices, exceptions, endless steps, hidden state and dependence on"
                + " threads, and tests sampled networks against the rule's exact law. Exit 1 if a finding fails.",
        footer = {"  foaf check friend:q=0.5,nq=2", "  foaf check two-step:q=0.5 --plugins TwoStep.java"})
final class CheckCommand extends FoafCommand {
    @Parameters(paramLabel = "MODEL", description = "The rule and its values, as in 'foaf rules'.")
    private String model = "";

    @Option(names = "--seed", paramLabel = "S", description = "The seed. Default: 1.")
    private long seed = 1;

    @Mixin
    private Wiring wiring = new Wiring();

    @Override
    protected int run() throws IOException {
        AttachmentRule rule = wiring.rules().parse(model);
        RuleCheck check = RuleCheck.of(Growth.of(rule).seed(seed));
        print(() -> json(rule, check), check::toString);
        return check.passed() ? DONE : FAILED;
    }

    private Map<String, Object> json(AttachmentRule rule, RuleCheck check) {
        Table findings = new Table("name", "verdict", "detail");
        check.findings()
                .forEach(finding -> findings.add(
                        finding.name(), finding.verdict().name().toLowerCase(Locale.ROOT), finding.detail()));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", RuleType.describe(rule));
        json.put("seed", seed);
        json.put("passed", check.passed());
        json.put("false_alarm_rate", RuleCheck.FALSE_ALARM_RATE);
        json.put("findings", findings);
        return json;
    }
}
