package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.PluginArguments;
import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.RuleCheck;
import foaf.core.RuleType;
import foaf.core.rules.Rules;
import foaf.io.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

final class CheckCommand implements FoafCommand<CheckCommand.CheckArguments> {
    @Command(
            name = "check",
            header = "Check that a rule keeps the contract.",
            description = "Looks for loops, missing vertices, exceptions, endless steps, hidden state and dependence on"
                    + " threads, and tests sampled networks against the rule's exact law. Exit 1 if a finding fails.",
            footer = {"  foaf check friend:q=0.5,nq=2", "  foaf check two-step:q=0.5 --plugins TwoStep.java"})
    static final class CheckArguments extends PluginArguments {
        @Parameters(paramLabel = "MODEL", description = "The rule and its values, as in 'foaf rules'.")
        private String model = "";

        @Option(names = "--seed", paramLabel = "S", description = "The seed. Default: 1.")
        private long seed = 1;
    }

    private final Rules rules;

    @Inject
    CheckCommand(Rules rules) {
        this.rules = rules;
    }

    @Override
    public int run(CheckArguments args, Console console) throws IOException {
        AttachmentRule rule = rules.parse(args.model);
        RuleCheck check = RuleCheck.of(Growth.of(rule).seed(args.seed));
        console.print(() -> json(rule, args.seed, check), check::toString);
        return check.passed() ? DONE : FAILED;
    }

    private static Map<String, Object> json(AttachmentRule rule, long seed, RuleCheck check) {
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
