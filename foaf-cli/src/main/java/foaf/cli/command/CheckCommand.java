package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.AttachmentRule;
import foaf.study.CheckReport;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Check that a rule keeps the contract.",
        description = {
            "Looks for loops, missing vertices, exceptions, endless steps, hidden state and dependence on"
                    + " threads, and tests sampled networks against the rule's exact distribution. Exit 1 if a finding fails.",
            "",
            "If a required value is left out of MODEL, or any is written as ?, it tries a few combinations of all"
                    + " the values that are not given: the ends and middle of ranges, small counts, and every choice.",
            ""
        },
        footer = {"  foaf check friend:q=0.5,nq=2", "  foaf check two-step --plugins TwoStep.java"})
final class CheckCommand extends PluginCommand {

    @Parameters(paramLabel = "MODEL", description = "The rule and any values to hold, as in 'foaf rules'.")
    private String model = "";

    @Mixin
    private SeedOption.Fixed seed;

    @Inject
    private ModelInput models;

    @Override
    public int run(Console console) throws IOException {
        Optional<AttachmentRule> provided = console.host().provided(model, AttachmentRule.class);
        CheckReport report = provided.isPresent()
                ? CheckReport.of(provided.get(), seed.value())
                : CheckReport.of(models.split(model, console), seed.value(), console);
        console.print(report);
        return report.passed() ? DONE : FAILED;
    }
}
