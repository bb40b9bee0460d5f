package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.study.folder.FolderKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Checks the name given to each output of a command before the command runs. It must not replace the starting graph, the table of vertices, or
 * a file of a run folder or of the paper's figures. An ending that promises something else gets a warning, since release
 * 1.0.0 took any name for a table or a folder; but only a picture may be named as one.
 */
final class OutputNames {
    private static final List<String> PICTURES = List.of("png", "svg", "pdf");

    static void check(CommandSpec command, Console console) throws IOException {
        for (ArgSpec argument : command.args()) {
            // Only what was typed is looked at, which keeps start-up short.
            if (!argument.originalStringValues().isEmpty() && argument.getValue() instanceof Path path) {
                Optional<OutputKind> written = OutputKind.writtenBy(argument);
                if (written.isPresent()) {
                    check(command, argument, written.get(), path, console);
                }
            }
        }
    }

    private static void check(CommandSpec command, ArgSpec argument, OutputKind written, Path path, Console console)
            throws IOException {
        if (written == OutputKind.FOLDER && isStandardStream(path)) {
            throw new BadInputException(names(argument) + " needs a folder, not standard output; "
                    + flagFor(command, OutputKind.TABLE)
                            .map(csv -> csv + " - or ")
                            .orElse("") + "--json prints the result");
        }
        // Networks are left to NetworkOutput, since plug-ins add endings and --to overrides them.
        if (written != OutputKind.NETWORK) {
            Path named = written == OutputKind.TABLE ? OutputKind.uncompressed(path) : path;
            OutputKind.promisedBy(named)
                    .filter(promised -> promised != written)
                    .ifPresent(promised -> checkEnding(command, argument, written, promised, named, console));
        }
        if (written != OutputKind.FOLDER && !isStandardStream(path)) {
            FolderKind.requireNotPartOfOne(path);
        }
        for (String flag : List.of("--start", "--vertices")) {
            OptionSpec option = command.findOption(flag);
            if (option != null && option.getValue() instanceof Path input) {
                NetworkOutput.requireDistinct(input, path);
            }
        }
    }

    private static void checkEnding(
            CommandSpec command,
            ArgSpec argument,
            OutputKind written,
            OutputKind promised,
            Path path,
            Console console) {
        String writes = names(argument) + " writes ";
        String mismatch = ", but " + path + " ends in ." + OutputKind.ending(path);
        if (written == OutputKind.FOLDER) {
            if (!Files.exists(path)) {
                console.note("warning: " + writes + "a folder" + mismatch + "; it will be a folder all the same"
                        + adviceBesideFolder(command, promised, path));
            }
        } else if (written == OutputKind.PICTURE || promised == OutputKind.PICTURE) {
            String wanted = written == OutputKind.PICTURE
                    ? "a picture" + mismatch + ": end its name in .png, .svg or .pdf"
                    : "a table" + mismatch + ": end its name in .csv";
            throw new BadInputException(writes
                    + wanted
                    + advice(command, promised, path)
                            .map(sentence -> ". " + sentence)
                            .orElse(""));
        } else if (promised != OutputKind.TEXT && promised != OutputKind.JSON) {
            console.note("warning: " + writes + "a table" + mismatch + "; it will hold CSV all the same."
                    + " A table can also be .tsv or .json");
        }
    }

    /** The folder takes the name, so this advice cannot offer it to another flag. */
    private static String adviceBesideFolder(CommandSpec command, OutputKind promised, Path folder) {
        if (promised == OutputKind.PAGE && flagFor(command, OutputKind.TABLE).isEmpty()) {
            return ". Its page is " + folder.resolve(FolderKind.REPORT);
        }
        OutputKind wanted = promised == OutputKind.PICTURE ? promised : OutputKind.TABLE;
        return flagFor(command, wanted)
                .map(flag ->
                        ". For a " + wanted.name().toLowerCase(Locale.ROOT) + ", use " + flag + " with another name")
                .orElse("");
    }

    /** How to get what the name promises, if there is a way. */
    private static Optional<String> advice(CommandSpec command, OutputKind promised, Path path) {
        String stem = path.toString().substring(0, path.toString().lastIndexOf('.'));
        Optional<String> table = flagFor(command, OutputKind.TABLE);
        return switch (promised) {
            case PICTURE -> {
                String name = PICTURES.contains(OutputKind.ending(path)) ? path.toString() : stem + ".png";
                yield flagFor(command, promised).map(flag -> "For a picture, use '" + flag + " " + name + "'");
            }
            case TABLE -> table.map(flag -> "For a table, use '" + flag + " " + path + "'");
            case TEXT, OTHER_FILE ->
                table.map(flag -> "For a table, use '" + flag + " " + stem.replaceFirst("\\.csv$", "") + ".csv'");
            case JSON -> Optional.of("For the result as JSON, use '--json > " + path + "'");
            case NETWORK -> Optional.of("Networks are written by 'foaf grow' and 'foaf convert'");
            case PAGE, FOLDER -> Optional.empty();
        };
    }

    private static Optional<String> flagFor(CommandSpec command, OutputKind kind) {
        return command.args().stream()
                .filter(argument -> OutputKind.writtenBy(argument).equals(Optional.of(kind)))
                .map(OutputNames::flag)
                .findFirst();
    }

    private static String names(ArgSpec argument) {
        return argument instanceof OptionSpec option ? String.join("/", option.names()) : argument.paramLabel();
    }

    private static String flag(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
