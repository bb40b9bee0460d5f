package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.cli.support.Host;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.rules.ModelText;
import foaf.io.WholeFile;
import foaf.stats.history.ChoiceModel;
import foaf.study.Models;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the MODEL of a command: a rule, a choice model as text, or a model file with any changed values after a colon. */
final class ModelInput {
    static final String HELP = "A rule and its values, as in 'foaf rules', or a model file of 'foaf learn'.";

    private static final Pattern FILE = Pattern.compile("(?is)(.*?\\.json)(?::(.*))?");

    @Inject
    private Models models;

    static boolean namesFile(String text) {
        return FILE.matcher(text).matches();
    }

    /** Whether an argument is a model, and not a network or a folder. A missing file's name has an ending or a slash. */
    static boolean isModel(String text, Console console) throws IOException {
        Host host = console.host();
        if (host.nameOf(text).isPresent()) {
            return host.provided(text, String.class).isPresent()
                    || host.provided(text, AttachmentRule.class).isPresent();
        }
        Path path = host.resolve(text);
        if (!Files.exists(path)) {
            return namesFile(text) || !(text.equals("-") || text.split(":", 2)[0].matches(".*[./].*"));
        }
        return namesFile(text) && Files.isRegularFile(path) && isModelFile(path);
    }

    ModelText split(String text, Console console) throws IOException {
        // A host gives the text of a model's file.
        Optional<String> provided = console.host().provided(text, String.class);
        if (provided.isPresent()) {
            return Models.split(models.read(console.host().nameOf(text).orElse(text), provided.get()), "");
        }
        Matcher file = FILE.matcher(text);
        return file.matches()
                ? Models.split(
                        models.read(console.host().resolve(file.group(1))).named(file.group(1)),
                        file.group(2) == null ? "" : file.group(2))
                : models.split(text);
    }

    AttachmentRule parse(String text, Console console) throws IOException {
        Optional<AttachmentRule> provided = console.host().provided(text, AttachmentRule.class);
        return provided.isPresent() ? provided.get() : split(text, console).toRule();
    }

    /** The value of {@code -n}, or else the size of the data of a learned model. */
    static long size(@Nullable Long given, AttachmentRule rule) {
        if (given == null && rule instanceof ChoiceModel model && model.size().isPresent()) {
            return model.size().getAsInt();
        } else if (given == null) {
            throw new BadInputException("the model " + RuleType.describe(rule) + " needs a size, such as -n 1e5");
        }
        return given;
    }

    /** Refuses a name under which a model could not be written or used, so that long work need not start. */
    static void checkOutput(Path file, Path input) throws IOException {
        if (!OutputKind.ending(file).equals("json")) {
            throw new BadInputException("a model file must end in .json, and " + file + " does not");
        }
        NetworkOutput.requireDistinct(input, file);
        WholeFile.requireWritable(file);
    }

    static void write(ChoiceModel model, Path file, Console console) throws IOException {
        Models.write(model, file);
        console.note("wrote " + file + "; it stands for a MODEL in grow, simulate, fit, compare, kernel and predict");
    }

    /** Whether a file says that it is a model, even if it is damaged. */
    static boolean isModelFile(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1 << 24), StandardCharsets.UTF_8).contains("\"foaf model\"");
        }
    }
}
