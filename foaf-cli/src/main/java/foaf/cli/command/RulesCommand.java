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

    @Inject
    RulesCommand(Rules installed) {
        this.installed = installed;
    }

    @Override
    public int run(RulesArguments args, Console console) throws IOException {
        List<RuleType> rules = installed.all();
        console.print(
                () -> Map.of("rules", rules.stream().map(RulesCommand::json).toList()),
                () -> rules.stream().map(RulesCommand::text).collect(Collectors.joining("\n")));
        return DONE;
    }

    private static String text(RuleType rule) {
        StringBuilder text = new StringBuilder(rule.name() + "\n  " + rule.summary() + "\n");
        for (Parameter parameter : rule.parameters()) {
            text.append(String.format("  %-8s %s", parameter.name(), parameter.range()));
            parameter.byDefault().ifPresent(value -> text.append("; default " + parameter.format(value)));
            text.append('\n');
        }
        text.append("  Starts from ").append(rule.start()).append(".\n");
        return text + (rule.citation().isEmpty() ? "" : "  Source: " + rule.citation() + "\n");
    }

    private static Map<String, @Nullable Object> json(RuleType rule) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", rule.name());
        json.put("summary", rule.summary());
        json.put("start", rule.start());
        json.put("citation", rule.citation().isEmpty() ? null : rule.citation());
        json.put(
                "parameters", rule.parameters().stream().map(RulesCommand::json).toList());
        return json;
    }

    private static Map<String, @Nullable Object> json(Parameter parameter) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", parameter.name());
        json.put("kind", parameter.kind().name().toLowerCase(Locale.ROOT));
        json.put("min", parameter.min());
        json.put("max", parameter.max());
        json.put("allows_all", parameter.allowsAll());
        json.put("default", null);
        parameter.byDefault().ifPresent(value -> json.put("default", parameter.format(value)));
        return json;
    }
}
