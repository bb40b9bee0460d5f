package foaf.io.format;

import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.BuiltInFormat.Kind;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Input;
import foaf.io.format.text.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a text in the format that the user gave, or else that of its content, or else that of its name. */
final class FormatChoice implements Input.Use<LoadedNetwork> {
    /** Formats whose lines pass for rows of an edge list, so that only the file's name can vouch for them. */
    private static final Set<Kind> UNMARKED = Set.of(Kind.ADJLIST, Kind.MATRIX, Kind.SIF, Kind.LGL, Kind.TGF);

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
                .filter(format -> !is(format, Kind.JSON) || start.matches("(?s).*\"(nodes|links|edges|elements)\".*"))
                .isPresent();
    }

    @Override
    public LoadedNetwork apply(TextFile file) throws IOException {
        Optional<NetworkFormat> shown = formats.byContent(file.start());
        Optional<NetworkFormat> named = formats.byEnding(file.name());
        NetworkFormat format = given.orElseGet(() -> choose(file.start(), shown, named));
        try {
            return format instanceof BuiltInFormat builtIn
                    ? builtIn.read(
                            file.text(),
                            options,
                            named.filter(other -> is(other, Kind.MTX, Kind.METIS))
                                    .isPresent())
                    : format.read(file.text(), options);
        } catch (BadInputException e) {
            boolean sure = e instanceof TooLargeException
                    || shown.map(format::equals).orElse(is(format, Kind.EDGELIST, Kind.CSV, Kind.TSV));
            String doubt = " (read as " + format.name()
                    + shown.map(other -> ", but it looks like " + other.name()).orElse("")
                    + "; " + options.speller().spell(ReadOption.FORMAT) + " names the format to read)";
            throw sure ? e : Faults.reworded("", e, doubt);
        }
    }

    private NetworkFormat choose(String start, Optional<NetworkFormat> shown, Optional<NetworkFormat> named) {
        Optional<Kind> ending = named.map(format -> format instanceof BuiltInFormat builtIn ? builtIn.kind() : null);
        boolean plugIn = named.isPresent() && ending.isEmpty();
        boolean unmarked = ending.filter(UNMARKED::contains).isPresent();
        boolean table = !options.columns().isEmpty() || options.header().isPresent();
        // METIS is known by a mere likeness, and many formats are written in JSON.
        boolean outweighed = shown.filter(format -> !shown.equals(named)
                        && (is(format, Kind.METIS) ? table || unmarked : plugIn && is(format, Kind.JSON, Kind.DL)))
                .isPresent();
        if (shown.isPresent() && !outweighed) {
            return shown.get();
        }
        if (plugIn) {
            return named.get();
        }
        Openings.refuseForeign(start);
        boolean edgeList = ending.isEmpty()
                || (!options.columns().isEmpty() && ending.get() != Kind.ADJLIST && ending.get() != Kind.MATRIX)
                || (!table && !unmarked && Openings.isPlainEdgeList(start, ending.get()));
        return edgeList ? formats.named("edgelist") : named.orElseThrow();
    }

    private static boolean is(NetworkFormat format, Kind... kinds) {
        return format instanceof BuiltInFormat builtIn && List.of(kinds).contains(builtIn.kind());
    }
}
