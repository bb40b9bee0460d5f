package foaf.cli.command;

import foaf.io.OptionSpeller;
import java.util.StringJoiner;

/** Spells the options that a reader advises as the flags of {@link NetworkInput} and {@link TailInput}. */
final class FlagSpeller implements OptionSpeller {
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
        };
    }

    @Override
    public String spellValues(Object... values) {
        StringJoiner joined = new StringJoiner(",");
        for (Object value : values) {
            joined.add(value.toString());
        }
        return joined.toString();
    }
}
