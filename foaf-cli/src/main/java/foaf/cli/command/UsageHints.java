package foaf.cli.command;

import foaf.core.rules.Rules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** Guesses what a mistyped command line meant. */
final class UsageHints {
    private static final List<String> OUTPUT_WORDS = List.of("o", "out", "output", "outfile", "outdir", "save");
    private static final List<String> OUTPUT_FLAGS = List.of("-o", "--out", "--csv", "--plot");

    /** The message for a first word that is none of the commands. */
    static String noSuchCommand(String typed, Stream<String> commands) {
        List<String> known =
                Stream.concat(Stream.of("--help", "--version"), commands).toList();
        String hint = nearest(typed, known).map(UsageHints::didYouMean).orElse("");
        boolean option = typed.startsWith("-") && hint.isEmpty();
        return (option ? "options go after the command: '" : "there is no command '") + typed + "'" + hint
                + "\nSee 'foaf --help'.";
    }

    /** The message of a command line that could not be parsed, with a guess at what was meant if there is one. */
    static String explain(ParameterException failure, String... args) {
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        // picocli reads -out as -o with the value "ut".
        List<String> strays = Stream.concat(
                        Stream.of(args).filter(word -> word.matches("-out(put)?")),
                        failure.getCommandLine().getUnmatchedArguments().stream())
                .toList();
        String message = String.valueOf(failure.getMessage());
        if (strays.isEmpty()) {
            return message;
        }
        String first = strays.get(0);
        if (!first.startsWith("-")) {
            return message + forWords(command, strays);
        }
        // picocli reports a missing option first, though the mistyped one is its cause.
        String hint = forOption(command, bare(first.split("=", -1)[0]));
        return hint.isEmpty() ? message : "Unknown option: '" + first + "'" + hint;
    }

    private static String forWords(CommandSpec command, List<String> strays) {
        if (command.name().endsWith("simulate") && strays.get(0).matches("[0-9].*")) {
            return "; a list has + between its values and no spaces, as in 100+1000";
        }
        return model(command)
                .flatMap(start -> joined(start, strays))
                .map(whole -> "; a model has no spaces: write '" + whole + "'")
                .orElse("");
    }

    private static String forOption(CommandSpec command, String word) {
        if (model(command).filter(model -> isParameter(model, word)).isPresent()) {
            return "; " + word + " is part of the model, which is written as RULE:" + word + "=VALUE";
        }
        if (OUTPUT_WORDS.contains(word)) {
            return OUTPUT_FLAGS.stream()
                    .filter(command.optionsMap()::containsKey)
                    .findFirst()
                    .map(UsageHints::didYouMean)
                    .or(() -> positional(command, "OUT").map(unused -> "; the file to write takes no flag"))
                    .orElse("");
        }
        List<String> flags = command.options().stream()
                .filter(option -> !option.hidden())
                .map(OptionSpec::longestName)
                .toList();
        return nearest(word, flags).map(UsageHints::didYouMean).orElse("");
    }

    private static Optional<String> model(CommandSpec command) {
        return positional(command, "MODEL")
                .flatMap(parameter -> parameter.originalStringValues().stream().findFirst());
    }

    private static Optional<PositionalParamSpec> positional(CommandSpec command, String label) {
        return command.positionalParameters().stream()
                .filter(parameter -> parameter.paramLabel().split("\\|", -1)[0].equals(label))
                .findFirst();
    }

    private static String didYouMean(String word) {
        return "; did you mean '" + word + "'?";
    }

    private static boolean isParameter(String model, String name) {
        return Rules.builtIn().all().stream()
                .filter(type -> type.name().equals(model.split(":", -1)[0]))
                .flatMap(type -> type.parameters().stream())
                .anyMatch(parameter -> parameter.name().equals(name));
    }

    /** The model that the shell cut at its spaces, if that is what the stray words look like. */
    private static Optional<String> joined(String start, List<String> strays) {
        List<String> words = new ArrayList<>(List.of(start));
        strays.stream().takeWhile(word -> !word.startsWith("-")).forEach(words::add);
        String whole = String.join(" ", words).replaceAll(" *([:,=+]|\\.\\.) *", "$1");
        whole = (whole.contains(":") ? whole : whole.replaceFirst("[ ,]", ":")).replace(' ', ',');
        return Optional.of(whole).filter(text -> text.matches("[\\w-]+:\\w+=[^,=]+(,\\w+=[^,=]+)*"));
    }

    /** The name that differs least, if it differs only by case, dashes, a slip or two, or by being cut short. */
    private static Optional<String> nearest(String typed, Collection<String> names) {
        String word = bare(typed);
        return names.stream()
                .filter(name -> distance(word, bare(name)) <= Math.min(2, (word.length() + 1) / 4)
                        || (word.length() >= 3 && bare(name).startsWith(word)))
                .min(Comparator.comparingInt(name -> distance(word, bare(name))));
    }

    private static String bare(String word) {
        return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    }

    /** The edit distance, in which swapping two neighbours counts as one edit. */
    private static int distance(String one, String other) {
        int[][] edits = new int[one.length() + 1][];
        edits[0] = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            edits[i] = new int[other.length() + 1];
            edits[i][0] = i;
            for (int j = 1; j <= other.length(); j++) {
                int replaced = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }
}
