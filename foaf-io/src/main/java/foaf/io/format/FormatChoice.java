package foaf.io.format;

import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.BuiltInFormat.FormatId;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.InputPipeline;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.TextFile;
import foaf.io.format.time.NoTimesException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a text in the format that the user gave, or else that of its content, or else that of its name. */
final class FormatChoice implements InputPipeline.TextParser<LoadedNetwork> {
    /** Formats whose lines pass for rows of an edge list, so that only the file's name identifies them. */
    private static final Set<FormatId> NO_SIGNATURE =
            Set.of(FormatId.ADJLIST, FormatId.MATRIX, FormatId.SIF, FormatId.LGL, FormatId.TGF);

    private final Formats formats;
    private final ReadOptions options;
    private final Optional<NetworkFormat> given;

    FormatChoice(Formats formats, ReadOptions options) {
        this.formats = formats;
        this.options = options;
        given = options.format().map(formats::named);
    }

    @Override
    public boolean recognises(String start) {
        // Any JSON is claimed by its reader, which can say what is wrong, but not all of it is a network.
        return formats.byContent(start)
                .filter(format ->
                        !is(format, FormatId.JSON) || start.matches("(?s).*\"(nodes|links|edges|elements)\".*"))
                .isPresent();
    }

    @Override
    public LoadedNetwork parse(TextFile file) throws IOException {
        Optional<NetworkFormat> byContent = formats.byContent(file.start());
        Optional<NetworkFormat> byName = formats.byEnding(file.name());
        NetworkFormat format = given.orElseGet(() -> choose(file.start(), byContent, byName, false));
        boolean expectsSizeLine = byName.isPresent() && is(byName.get(), FormatId.MTX, FormatId.METIS);
        try {
            return format instanceof BuiltInFormat builtIn
                    ? builtIn.read(file.text(), options, expectsSizeLine)
                    : withDirectionAsAsked(format.read(file.text(), options), format);
        } catch (BadInputException e) {
            boolean formatIsCertain = e instanceof TooLargeException
                    || byContent.map(format::equals).orElse(is(format, FormatId.EDGELIST, FormatId.CSV, FormatId.TSV));
            String hint = byContent.isPresent()
                    ? ", but it looks like " + byContent.get().name()
                    : "";
            String formatAdvice = " (read as " + format.name() + hint + "; "
                    + options.speller().spell(ReadOption.FORMAT) + " names the format to read)";
            throw formatIsCertain ? e : ParseErrors.withContext("", e, formatAdvice);
        }
    }

    /** A plug-in may know nothing of direction. */
    private LoadedNetwork withDirectionAsAsked(LoadedNetwork loaded, NetworkFormat format) {
        String note = "warning: the format " + format.name() + " reads no direction, so each edge ";
        return options.directed() ? loaded.toDirected(note + ParsedGraphBuilder.BOTH_WAYS) : loaded;
    }

    /** Reads a history, from a text whose format can give its edges times. */
    InputPipeline.TextParser<LoadedHistory> forHistory() {
        return new InputPipeline.TextParser<>() {
            @Override
            public boolean recognises(String start) {
                return FormatChoice.this.recognises(start);
            }

            @Override
            public LoadedHistory parse(TextFile file) throws IOException {
                NetworkFormat format = given.orElseGet(() ->
                        choose(file.start(), formats.byContent(file.start()), formats.byEnding(file.name()), true));
                if (format instanceof BuiltInFormat builtIn && builtIn.readsHistories()) {
                    return builtIn.readHistory(file.text(), options);
                }
                throw new NoTimesException("this file is read as " + format.name()
                        + ", whose edges have no times; export them as CSV with the columns source, target and time, or if it is a table"
                        + " already, give " + options.speller().spell(ReadOption.FORMAT, "edgelist"));
            }
        };
    }

    private NetworkFormat choose(
            String start, Optional<NetworkFormat> byContent, Optional<NetworkFormat> byName, boolean history) {
        Optional<FormatId> ending = byName.map(format -> format instanceof BuiltInFormat builtIn ? builtIn.id() : null);
        boolean plugIn = byName.isPresent() && ending.isEmpty();
        boolean noSignature = ending.filter(NO_SIGNATURE::contains).isPresent();
        boolean table =
                history || !options.columns().isEmpty() || options.header().isPresent();
        // METIS is detected only by a heuristic, and a plug-in's format may be written in JSON.
        if (byContent.isPresent()) {
            NetworkFormat format = byContent.get();
            boolean outweighed = is(format, FormatId.METIS)
                    ? table || noSignature
                    : plugIn && is(format, FormatId.JSON, FormatId.DL);
            if (!outweighed || byContent.equals(byName)) {
                return format;
            }
        }
        if (plugIn) {
            return byName.get();
        }
        FormatDetector.refuseUnsupported(start);
        boolean edgeList = ending.isEmpty()
                || (!options.columns().isEmpty() && ending.get() != FormatId.ADJLIST && ending.get() != FormatId.MATRIX)
                || (!table && !noSignature && FormatDetector.isPlainEdgeList(start, ending.get()));
        return edgeList ? formats.named("edgelist") : byName.orElseThrow();
    }

    private static boolean is(NetworkFormat format, FormatId... ids) {
        return format instanceof BuiltInFormat builtIn && List.of(ids).contains(builtIn.id());
    }
}
