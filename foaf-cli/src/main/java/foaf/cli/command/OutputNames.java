package foaf.cli.command;

import foaf.cli.support.StandardStreams;
import foaf.core.BadInputException;
import foaf.study.folder.FolderKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Checks the name given to each output of a command before the command runs. Its ending must not promise something else,
 * and it must not replace the starting graph, or a file of a run folder or of the paper's figures.
 */
final class OutputNames {
    private static final List<String> PICTURES = List.of("png", "svg", "pdf");

    private OutputNames() {}

    static void check(CommandSpec command) throws IOException {
        for (ArgSpec argument : command.args()) {
            // Only what was typed is looked at, which keeps start-up short.
            if (!argument.originalStringValues().isEmpty() && argument.getValue() instanceof Path path) {
                Optional<OutputKind> written = OutputKind.writtenBy(argument);
                if (written.isPresent()) {
                    check(command, argument, written.get(), path);
                }
            }
        }
    }

    private static void check(CommandSpec command, ArgSpec argument, OutputKind written, Path path) throws IOException {
        if (written == OutputKind.FOLDER && StandardStreams.isStandardStream(path)) {
            throw new BadInputException(names(argument) + " needs a folder, not standard output; "
                    + flagFor(command, OutputKind.CSV)
                            .map(csv -> csv + " - or ")
                            .orElse("") + "--json prints the result");
        }
        Optional<String> fault = OutputKind.promisedBy(path).flatMap(promised -> fault(written, promised, path));
        if (fault.isPresent()) {
            throw new BadInputException(names(argument) + " writes " + fault.get() + advice(command, written, path));
        }
        if (written != OutputKind.FOLDER && !StandardStreams.isStandardStream(path)) {
            FolderKind.requireNotPartOfOne(path);
            OptionSpec start = command.findOption("--start");
            if (start != null && start.getValue() instanceof Path input) {
                NetworkOutput.requireDistinct(input, path);
            }
        }
    }

    /** Networks are left to {@link NetworkOutput}, since plug-ins add endings and {@code --to} overrides them. */
    private static Optional<String> fault(OutputKind written, OutputKind promised, Path path) {
        String mismatch = ", but " + path + " ends in ." + OutputKind.ending(path) + ": ";
        if (written == OutputKind.FOLDER && !Files.exists(path)) {
            return Optional.of("a folder" + mismatch + "leave the ending off");
        } else if (written == OutputKind.CSV && promised != OutputKind.CSV && promised != OutputKind.TEXT) {
            return Optional.of("plain CSV" + mismatch + "end its name in .csv");
        } else if (written == OutputKind.PICTURE && promised != OutputKind.PICTURE) {
            return Optional.of("a picture" + mismatch + "end its name in .png, .svg or .pdf");
        }
        return Optional.empty();
    }

    /** A sentence to append, on how to get what the name promises; empty if there is no way. */
    private static String advice(CommandSpec command, OutputKind written, Path path) {
        return OutputKind.promisedBy(path)
                .flatMap(promised -> advice(command, written, promised, path))
                .map(sentence -> ". " + sentence)
                .orElse("");
    }

    private static Optional<String> advice(CommandSpec command, OutputKind written, OutputKind promised, Path path) {
        String stem = path.toString().substring(0, path.toString().lastIndexOf('.'));
        Optional<String> table = flagFor(command, OutputKind.CSV);
        return switch (promised) {
            case PICTURE -> {
                String name = PICTURES.contains(OutputKind.ending(path)) ? path.toString() : stem + ".png";
                yield flagFor(command, promised).map(flag -> "For a picture, use '" + flag + " " + name + "'");
            }
            case CSV -> table.map(flag -> "For a table, use '" + flag + " " + path + "'");
            case TEXT, OTHER_FILE ->
                table.filter(unused -> written != OutputKind.CSV)
                        .map(flag -> "For a table, use '" + flag + " " + stem.replaceFirst("\\.csv$", "") + ".csv'");
            case JSON -> Optional.of("For the result as JSON, use '--json > " + path + "'");
            case PAGE ->
                flagFor(command, OutputKind.FOLDER)
                        .filter(unused -> table.isEmpty())
                        .map(flag -> "'" + flag + " " + stem + "' writes " + Path.of(stem, FolderKind.REPORT));
            case NETWORK -> Optional.of("Networks are written by 'foaf grow' and 'foaf convert'");
            case FOLDER -> Optional.empty();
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
