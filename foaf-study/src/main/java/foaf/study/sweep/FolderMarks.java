package foaf.study.sweep;

import foaf.analytics.Closure;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.rules.Rules;
import foaf.io.WholeFile;
import foaf.io.runs.Experiment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The small files that mark what the manifest of a run folder does not say. A folder opens without them. */
public final class FolderMarks {
    /** Holds the class of a rule that is a plug-in's with the name of a built-in one, since a manifest holds only the name. */
    private static final String RULE = "journal.rule";

    /** Marks tables that hold the pair approximation, so that resuming or merging the folder keeps them so. */
    private static final String CLOSURE = "journal.closure";

    /** Releases that wrote no such file let no plug-in take these names, and let it take any other. */
    private static final Set<String> ALWAYS_BUILT_IN = Set.of(
            "friend",
            "hub",
            "barabasi-albert",
            "holme-kim",
            "jackson-rogers",
            "duplication",
            "redirection",
            "random-walk");

    public static void writeRule(Path folder, RuleType type) throws IOException {
        if (Rules.builtIn().all().stream().anyMatch(known -> known.name().equals(type.name()) && !known.equals(type))) {
            WholeFile.write(folder.resolve(RULE), type.ruleClass().getName() + "\n");
        }
    }

    /** Passes the mark of any shard on to their merge. */
    public static void copyRule(List<Path> shards, Path merged) throws IOException {
        for (Path shard : shards) {
            if (isMarked(shard)) {
                WholeFile.write(merged.resolve(RULE), out -> Files.copy(shard.resolve(RULE), out));
                return;
            }
        }
    }

    /** Throws a {@link BadInputException} if the runs of a built-in rule would join those of its replacement. */
    public static void requireSameRule(Path folder, RuleType type) throws IOException {
        if (excludes(folder, type)) {
            throw new BadInputException(folder + " holds runs of the plug-in rule "
                    + Files.readString(folder.resolve(RULE)).strip() + ", not of the built-in " + type
                    + ". Repeat the command with that plug-in, or choose another folder");
        }
    }

    /** Whether this rule is built in, and the folder is known to hold the runs of a plug-in. */
    public static boolean excludes(Path folder, RuleType type) {
        return isMarked(folder) && Rules.builtIn().all().contains(type);
    }

    /** Whether even an unmarked folder may hold the runs of a plug-in, from before their name was built in. */
    public static boolean isAmbiguous(Experiment experiment) {
        return !experiment.plugins().isEmpty() && !ALWAYS_BUILT_IN.contains(experiment.rule());
    }

    private static boolean isMarked(Path folder) {
        return Files.isRegularFile(folder.resolve(RULE));
    }

    /** The pair approximation if any of these folders is marked. */
    public static Closure closure(List<Path> folders) {
        return folders.stream().anyMatch(folder -> Files.isRegularFile(folder.resolve(CLOSURE)))
                ? Closure.PAIR
                : Closure.MEAN_FIELD;
    }

    static void writeClosure(Path folder, Closure closure) throws IOException {
        if (closure == Closure.PAIR) {
            WholeFile.write(folder.resolve(CLOSURE), "pair\n");
        } else {
            Files.deleteIfExists(folder.resolve(CLOSURE));
        }
    }
}
