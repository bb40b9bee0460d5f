package foaf.io.format;

import foaf.core.support.Settings;
import foaf.io.OptionSpeller;
import foaf.io.format.text.InputPipeline;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Settles what a file leaves ambiguous. Immutable. Whatever is not set is detected from the file. */
public final class ReadOptions {
    private static final ReadOptions DETECT = new ReadOptions(new ReadSettings());

    private static final class ReadSettings extends Settings<ReadSettings> {
        private Optional<String> format = Optional.empty();
        private Optional<Boolean> header = Optional.empty();
        private List<String> columns = List.of();
        private Optional<Charset> encoding = Optional.empty();
        private Optional<String> member = Optional.empty();
        private Optional<Boolean> zeroWeightsDropped = Optional.empty();
        private Optional<String> time = Optional.empty();
        private Optional<DateOrder> dateOrder = Optional.empty();
        private boolean missingAsIsolated;
        private boolean twoMode;
        private boolean directed;
        private OptionSpeller speller = new JavaSpeller();
    }

    private final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    private ReadOptions with(Consumer<ReadSettings> change) {
        return new ReadOptions(settings.with(change));
    }

    /** No options, so that everything is detected from the file. */
    public static ReadOptions detect() {
        return DETECT;
    }

    /** Reads the format of this name, whatever the file looks like. */
    public ReadOptions withFormat(String name) {
        return with(copy -> copy.format = Optional.of(name));
    }

    /** Says whether the first row of a table names its columns. */
    public ReadOptions withHeader(boolean present) {
        return with(copy -> copy.header = Optional.of(present));
    }

    /**
     * Picks columns of a table, each by its name in the header or by its number, counted from 1: the two ends of an
     * edge, and perhaps its weight. In a history the third is the time, unless {@link #withTime} names another.
     */
    public ReadOptions withColumns(String... namesOrNumbers) {
        return with(copy -> copy.columns = List.of(namesOrNumbers));
    }

    /**
     * Picks the column of a history's times, by its name or by its number from 1, or the attribute of a graph's edges. A clock time that stands apart from its
     * date is joined to it. Reading a network ignores this.
     */
    public ReadOptions withTime(String nameOrNumber) {
        return with(copy -> copy.time = Optional.of(nameOrNumber));
    }

    /** Says how a history's dates such as 03/04/05 are to be read. Reading a network ignores this. */
    public ReadOptions withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = Optional.of(order));
    }

    /** Gives the encoding of a file that has no byte-order mark. */
    public ReadOptions withEncoding(Charset charset) {
        return with(copy -> copy.encoding = Optional.of(charset));
    }

    /** Picks a file of a zip or tar archive, by its path or the end of its path. */
    public ReadOptions withMember(String path) {
        return with(copy -> copy.member = Optional.of(path));
    }

    /** Says whether an entry of weight zero is no edge. Its vertices stay either way. */
    public ReadOptions withZeroWeightsDropped(boolean dropped) {
        return with(copy -> copy.zeroWeightsDropped = Optional.of(dropped));
    }

    /** Reads a row of a table whose one end is empty, NA or -1 as an isolated vertex at its other end. */
    public ReadOptions withMissingAsIsolated() {
        return with(copy -> copy.missingAsIsolated = true);
    }

    /** Keeps the two ends of a table, or the rows and columns of a matrix, apart even where they share a name. */
    public ReadOptions withTwoModes() {
        return with(copy -> copy.twoMode = true);
    }

    /** Keeps the direction of the arcs. An edge that the file declares undirected becomes an arc each way. */
    public ReadOptions withDirection() {
        return with(copy -> copy.directed = true);
    }

    /** Has errors and notes advise options in a front end's own syntax, in place of the methods of this class. */
    public ReadOptions withSpeller(OptionSpeller speller) {
        return with(copy -> copy.speller = speller);
    }

    public Optional<String> format() {
        return settings.format;
    }

    public Optional<Boolean> header() {
        return settings.header;
    }

    public List<String> columns() {
        return settings.columns;
    }

    public Optional<Charset> encoding() {
        return settings.encoding;
    }

    /** Unpacks and decodes a stream as these options say, and hands its text to a parser. */
    <T> InputPipeline.ParsedFile<T> parse(InputStream in, String name, InputPipeline.TextParser<T> parser)
            throws IOException {
        return InputPipeline.read(in, name, this, settings.member, parser);
    }

    /** Whether an entry of weight zero is no edge, if the user has said. */
    public Optional<Boolean> zeroWeightsDropped() {
        return settings.zeroWeightsDropped;
    }

    public Optional<String> time() {
        return settings.time;
    }

    public Optional<DateOrder> dateOrder() {
        return settings.dateOrder;
    }

    public boolean missingAsIsolated() {
        return settings.missingAsIsolated;
    }

    public boolean twoMode() {
        return settings.twoMode;
    }

    public boolean directed() {
        return settings.directed;
    }

    public OptionSpeller speller() {
        return settings.speller;
    }

    /** Spells an option as Java source, such as {@code ReadOptions.withColumns("1", "2")}. */
    private static final class JavaSpeller implements OptionSpeller {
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
}
