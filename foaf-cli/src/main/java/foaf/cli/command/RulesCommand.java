package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.PluginArguments;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.rules.Rules;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

final class RulesCommand implements FoafCommand<RulesCommand.RulesArguments> {
    @Command(
            name = "rules",
            header = "List the installed rules.",
            description = "Shows each rule with its parameters, their ranges, its starting graph and its source.",
            footer = {"  foaf rules", "  foaf rules --plugins TwoStep.java"})
    static final class RulesArguments extends PluginArguments {}

    private final Rules installed;
    private final List<RuleType> builtIns = Rules.builtIn().all();

    @Inject
    RulesCommand(Rules installed) {
        this.installed = installed;
    }

    @Override
    public int run(RulesArguments args, Console console) throws IOException {
        List<RuleType> rules = installed.all();
        console.print(
                () -> Map.of("rules", rules.stream().map(this::json).toList()),
                () -> rules.stream().map(this::text).collect(Collectors.joining("\n")));
        return DONE;
    }

    private boolean replacesBuiltIn(RuleType rule) {
        return builtIns.stream().anyMatch(builtIn -> builtIn.name().equals(rule.name()) && !builtIn.equals(rule));
    }

    private String text(RuleType rule) {
        StringBuilder text = new StringBuilder(
                rule.name() + (replacesBuiltIn(rule) ? " (from a plug-in, in place of the built-in rule)" : "") + "\n  "
                        + rule.summary() + "\n");
        for (Parameter parameter : rule.parameters()) {
            text.append(String.format("  %-8s %s", parameter.name(), parameter.range()));
            parameter.byDefault().ifPresent(value -> text.append("; default " + parameter.format(value)));
            text.append('\n');
        }
        text.append("  Starts from ").append(rule.start()).append(".\n");
        return text + (rule.citation().isEmpty() ? "" : "  Source: " + rule.citation() + "\n");
    }

    private Map<String, @Nullable Object> json(RuleType rule) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", rule.name());
        json.put("summary", rule.summary());
        json.put("start", rule.start());
        json.put("citation", rule.citation().isEmpty() ? null : rule.citation());
        json.put("replaces_built_in", replacesBuiltIn(rule));
        json.put(
                "parameters",
                rule.parameters().stream().map(RulesCommand::parameterJson).toList());
        return json;
    }

    private static Map<String, @Nullable Object> parameterJson(Parameter parameter) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", parameter.name());
        boolean choice = !parameter.choices().isEmpty();
        json.put("kind", choice ? "choice" : parameter.kind().name().toLowerCase(Locale.ROOT));
        json.put("min", choice ? null : parameter.min());
        json.put("max", choice ? null : parameter.max());
        json.put("choices", choice ? parameter.choices() : null);
        json.put("allows_all", parameter.allowsAll());
        json.put("default", null);
        parameter.byDefault().ifPresent(value -> json.put("default", parameter.format(value)));
        return json;
    }
}
