package foaf.io.format;

import foaf.io.OptionSpeller;
import java.util.StringJoiner;

/** Spells an option as Java source, such as {@code ReadOptions.withColumns("1", "2")}. */
final class JavaSpeller implements OptionSpeller {
    @Override
    public String spell(ReadOption option, Object... values) {
        String arguments = values.length == 0 ? "" : "(" + spellValues(values) + ")";
        return switch (option) {
            case FORMAT -> "ReadOptions.withFormat" + arguments;
            case HEADER -> "ReadOptions.withHeader" + arguments;
            case COLUMNS -> "ReadOptions.withColumns" + arguments;
            case ENCODING -> "ReadOptions.withEncoding" + arguments;
            case MEMBER -> "ReadOptions.withMember" + arguments;
            case ZERO_WEIGHTS_DROPPED -> "ReadOptions.withZeroWeightsDropped" + arguments;
            case MISSING_AS_ISOLATED -> "ReadOptions.withMissingAsIsolated()";
            case TWO_MODES -> "ReadOptions.withTwoModes()";
            case FREQUENCIES -> "CountColumn.Hint.FREQUENCIES";
            case CONTINUOUS -> "CountColumn.Hint.CONTINUOUS";
            case AS_NETWORK -> "Formats.read";
            case TIME -> "ReadOptions.withTime" + arguments;
            case DATE_ORDER ->
                "ReadOptions.withDateOrder" + (values.length == 0 ? "" : "(DateOrder." + values[0] + ")");
        };
    }

    @Override
    public String spellValues(Object... values) {
        StringJoiner literals = new StringJoiner(", ");
        for (Object value : values) {
            literals.add(
                    value instanceof String text
                            ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                            : value.toString());
        }
        return literals.toString();
    }
}
