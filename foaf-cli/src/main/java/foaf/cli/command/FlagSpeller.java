package foaf.cli.command;

import com.google.common.base.Joiner;
import foaf.io.OptionSpeller;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Spells the options that a reader or a report advises as the flags of the commands. */
record FlagSpeller(List<Path> plugins) implements OptionSpeller {
    FlagSpeller() {
        this(List.of());
    }

    @Override
    public String spell(String name, List<String> values, String javaCall) {
        return switch (name) {
            case "plugins" ->
                plugins.stream()
                        .map(path -> "--plugins " + forShell(path.toString()))
                        .collect(Collectors.joining(" "));
            case "output" -> "-o FILE or --json";
            default -> "--" + name + (values.isEmpty() ? "" : " " + forShell(String.join(",", values)));
        };
    }

    /** A path, or the name of a trait's measure, may hold anything. */
    private static String forShell(String word) {
        return word.matches("[\\w,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    @Override
    public String spell(ReadOption option, Object... values) {
        boolean bare = values.length == 0;
        String arguments = bare ? "" : " " + spellValues(values);
        return switch (option) {
            case FORMAT -> "--format" + arguments;
            case HEADER -> bare || values[0].equals(true) ? "--header" : "--no-header";
            // A single column is only ever the one that the user has just given.
            case COLUMNS -> values.length == 1 ? "--column" : "--columns" + arguments;
            case ENCODING -> "--encoding" + arguments;
            case MEMBER -> "--member" + (bare ? "" : " '" + values[0] + "'");
            case ZERO_WEIGHTS_DROPPED -> "--zero-weights" + (bare ? "" : values[0].equals(true) ? " drop" : " keep");
            case MISSING_AS_ISOLATED -> "--missing-as-isolated";
            case TWO_MODES -> "--two-mode";
            case FREQUENCIES -> "--frequencies";
            case CONTINUOUS -> "--continuous";
            case AS_NETWORK -> "--degrees";
            case TIME -> "--time" + arguments;
            case DATE_ORDER -> "--date-order" + arguments.toLowerCase(Locale.ROOT);
        };
    }

    @Override
    public String spellValues(Object... values) {
        return Joiner.on(',').join(values);
    }
}
