package foaf.study;

import com.google.inject.Inject;
import com.google.inject.Provider;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import foaf.core.support.Require;
import foaf.io.Json;
import foaf.io.WholeFile;
import foaf.stats.history.ChoiceModel;
import foaf.stats.history.ChoiceModels;
import foaf.stats.history.Mechanisms;
import foaf.stats.history.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Reads any model from its text, and reads and writes the file of a {@link ChoiceModel}.
 *
 * <pre>{@code
 * Models.write(HistoryFit.of(history).learn().model(), Path.of("model.json"));
 * Network twin = Growth.of(Models.builtIn().read(Path.of("model.json"))).grow(10_000);
 * }</pre>
 */
public final class Models {
    /** A larger file is no model, and may be a network that would fill the heap. */
    private static final int MAX_BYTES = 1 << 24;

    private final Rules rules;

    /** Most commands are given a rule, and need not load the terms. */
    private final Provider<ChoiceModels> choices;

    @Inject
    public Models(Rules rules, Provider<ChoiceModels> choices) {
        this.rules = rules;
        this.choices = choices;
    }

    /** Knows the rules, terms and mechanisms that ship with foaf. */
    public static Models builtIn() {
        return new Models(Rules.builtIn(), () -> new ChoiceModels(Terms.builtIn(), Mechanisms.builtIn()));
    }

    /** As {@link Rules#split}, and also for text such as {@code choice:newcomers=0.2,degree=1,shared=3}. */
    public ModelText split(String text) {
        String[] parts = text.split(":", 2);
        String name = parts[0].strip();
        if (!ChoiceModels.NAMES.contains(name)
                || rules.all().stream().anyMatch(rule -> rule.name().equals(name))) {
            return rules.split(text);
        }
        String values = parts.length == 1 ? "" : parts[1];
        List<String> names = Arrays.stream(values.split(","))
                .filter(each -> each.contains("="))
                .map(each -> each.split("=", 2)[0].strip())
                .distinct()
                .toList();
        return split(choices.get().family(name, names), values);
    }

    /** A model with other values for some parameters, written as in {@code shared=2,idle=?}. */
    public static ModelText split(ChoiceModel model, String values) {
        RuleType type = RuleType.of(model);
        return new ModelText(type, type.split(values));
    }

    /** The model in a file, named after it. */
    public ChoiceModel read(Path file) throws IOException {
        Require.not(Files.isDirectory(file), file + " is a folder, and not a model file");

        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8));
        }
    }

    public ChoiceModel read(String name, String json) {
        try {
            return choices.get().fromJson(name, Json.read(json.replaceFirst("^\uFEFF", "")));
        } catch (BadInputException e) {
            throw new BadInputException("cannot read " + name + " as a model: " + e.getMessage(), e);
        }
    }

    /** The text of a model's file. It holds none of the edges or names of the data. */
    public static String text(ChoiceModel model) {
        return Json.write(ChoiceModels.toJson(model));
    }

    public static void write(ChoiceModel model, Path file) throws IOException {
        WholeFile.write(file, text(model));
    }
}
