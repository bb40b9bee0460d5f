package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.Declaration;
import foaf.core.DirectedRule;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.rules.Rules;
import foaf.stats.history.Mechanisms;
import foaf.stats.history.Terms;
import foaf.study.report.Document;
import foaf.study.report.Schema;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(
        name = "rules",
        header = "List the installed rules, mechanisms and terms.",
        description =
                "Shows each rule with its parameters, their ranges, its starting graph and its source, and then the mechanisms of 'foaf history' and the terms of 'foaf learn'.",
        footer = {"  foaf rules", "  foaf rules --plugins TwoStep.java"})
final class RulesCommand extends PluginCommand {

    @Inject
    private Rules installed;

    @Inject
    private Mechanisms mechanisms;

    @Inject
    private Terms terms;

    @Override
    public int run(Console console) throws IOException {
        List<RuleType> rules = installed.all();
        Document document = new Document()
                .value("rules", ruleKeys().objects(rules))
                .value("mechanisms", mechanismKeys().objects(List.<Declaration<?>>copyOf(mechanisms.all())));
        rules.forEach(rule -> document.verbatim(text(rule)));
        document.paragraph("Mechanisms, for 'foaf history', and how each chooses a target:");
        mechanisms.all().forEach(each -> document.verbatim(text(each.name(), each.summary(), each.parameters())));
        document.paragraph("Terms, for 'foaf learn', and what each coefficient is the effect of:");
        document.table(
                "terms",
                new Schema<Map.Entry<String, String>>()
                        .column("name", Map.Entry::getKey)
                        .column("summary", Map.Entry::getValue)
                        .of(terms.all().entrySet()));
        console.print(document);
        return DONE;
    }

    private boolean replacesBuiltIn(RuleType rule) {
        return Rules.builtIn().all().stream()
                .anyMatch(builtIn -> builtIn.name().equals(rule.name()) && !builtIn.equals(rule));
    }

    private static boolean isDirected(RuleType rule) {
        return DirectedRule.class.isAssignableFrom(rule.ruleClass());
    }

    private String text(RuleType rule) {
        String title = rule.name() + (replacesBuiltIn(rule) ? " (from a plug-in, in place of the built-in rule)" : "");
        return text(title, rule.summary(), rule.parameters()) + "  Starts from " + rule.start()
                + (isDirected(rule) ? ". Its networks are directed.\n" : ".\n")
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

    private static Schema<Declaration<?>> mechanismKeys() {
        return new Schema<Declaration<?>>()
                .json("name", Declaration::name)
                .json("summary", Declaration::summary)
                .json("parameters", mechanism -> json(mechanism.parameters()));
    }

    private Schema<RuleType> ruleKeys() {
        return new Schema<RuleType>()
                .json("name", RuleType::name)
                .json("summary", RuleType::summary)
                .json("start", RuleType::start)
                .json("citation", rule -> rule.citation().isEmpty() ? null : rule.citation())
                .json("directed", RulesCommand::isDirected)
                .json("replaces_built_in", this::replacesBuiltIn)
                .json("parameters", rule -> json(rule.parameters()));
    }

    private static List<?> json(List<Parameter> parameters) {
        return new Schema<Parameter>()
                .json("name", Parameter::name)
                .json(
                        "kind",
                        each -> each.choices().isEmpty() ? each.kind().name().toLowerCase(Locale.ROOT) : "choice")
                .json("min", each -> each.choices().isEmpty() ? each.min() : null)
                .json("max", each -> each.choices().isEmpty() ? each.max() : null)
                .json("choices", each -> each.choices().isEmpty() ? null : each.choices())
                .json("allows_all", Parameter::allowsAll)
                .json(
                        "default",
                        each -> each.byDefault().isEmpty()
                                ? null
                                : each.format(each.byDefault().getAsDouble()))
                .objects(parameters);
    }
}
