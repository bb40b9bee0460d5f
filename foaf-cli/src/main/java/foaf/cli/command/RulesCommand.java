package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.PluginArguments;
import foaf.core.Declaration;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.rules.Rules;
import foaf.stats.history.Mechanisms;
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
            header = "List the installed rules and mechanisms.",
            description =
                    "Shows each rule with its parameters, their ranges, its starting graph and its source, and then the mechanisms of 'foaf history'.",
            footer = {"  foaf rules", "  foaf rules --plugins TwoStep.java"})
    static final class RulesArguments extends PluginArguments {}

    private final Rules installed;
    private final Mechanisms mechanisms;
    private final List<RuleType> builtIns = Rules.builtIn().all();

    @Inject
    RulesCommand(Rules installed, Mechanisms mechanisms) {
        this.mechanisms = mechanisms;
        this.installed = installed;
    }

    @Override
    public int run(RulesArguments args, Console console) throws IOException {
        List<RuleType> rules = installed.all();
        console.print(
                () -> {
                    Map<String, Object> json = new LinkedHashMap<>();
                    json.put("rules", rules.stream().map(this::json).toList());
                    json.put(
                            "mechanisms",
                            mechanisms.all().stream()
                                    .map(RulesCommand::mechanismJson)
                                    .toList());
                    return json;
                },
                () -> rules.stream().map(this::text).collect(Collectors.joining("\n"))
                        + "\nMechanisms, for 'foaf history':\n\n"
                        + mechanisms.all().stream()
                                .map(each -> text(each.name(), each.summary(), each.parameters()))
                                .collect(Collectors.joining("\n")));
        return DONE;
    }

    private boolean replacesBuiltIn(RuleType rule) {
        return builtIns.stream().anyMatch(builtIn -> builtIn.name().equals(rule.name()) && !builtIn.equals(rule));
    }

    private String text(RuleType rule) {
        String title = rule.name() + (replacesBuiltIn(rule) ? " (from a plug-in, in place of the built-in rule)" : "");
        return text(title, rule.summary(), rule.parameters()) + "  Starts from " + rule.start() + ".\n"
                + (rule.citation().isEmpty() ? "" : "  Source: " + rule.citation() + "\n");
    }

    private static String text(String title, String summary, List<Parameter> parameters) {
        StringBuilder text = new StringBuilder(title + "\n  " + summary + "\n");
        for (Parameter parameter : parameters) {
            text.append(String.format("  %-8s %s", parameter.name(), parameter.range()));
            parameter.byDefault().ifPresent(value -> text.append("; default " + parameter.format(value)));
            text.append('\n');
        }
        return text.toString();
    }

    private static Map<String, Object> mechanismJson(Declaration<?> mechanism) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", mechanism.name());
        json.put("summary", mechanism.summary());
        json.put(
                "parameters",
                mechanism.parameters().stream().map(RulesCommand::parameterJson).toList());
        return json;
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
