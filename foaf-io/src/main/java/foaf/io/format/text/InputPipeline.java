package foaf.io.format.text;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks a file, decodes it to UTF-8, hands it to a parser, and puts the file's name before every error.
 *
 * <p>Of an archive it parses the requested member, or else the one whose {@link MemberRole} ranks highest. The input
 * may be a pipe, so there is only one pass: each member that is the best so far is parsed at once, and its result or
 * error is kept until a better one comes.
 */
public final class InputPipeline<T> {
    private static final int LISTED = 12;
    private static final int LONGEST_PATH_SHOWN = 300;

    /** Turns the decoded text into a result. */
    @FunctionalInterface
    public interface TextParser<T> {
        T parse(TextFile file) throws IOException;

        /** Whether a text that starts like this is surely in a format that this parser reads. */
        default boolean recognises(String start) {
            return false;
        }
    }

    /** The result, the text of any table of vertices that came with its member, and what was assumed on the way. */
    public record ParsedFile<T>(T value, Optional<byte[]> vertexTable, List<String> notes) {}

    private record Member(String path, MemberRole role) {}

    private final Optional<Charset> encoding;
    private final Optional<String> requested;
    private final OptionSpeller speller;
    private final TextParser<T> parser;
    private final List<Member> members = new ArrayList<>();
    private final Set<String> paths = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, byte[]> vertexTables = new HashMap<>();
    private Member best = new Member("", MemberRole.IGNORED);
    private String tooLarge = "";
    private String replaced = "";
    private @Nullable T value;
    private @Nullable BadInputException error;

    private InputPipeline(ReadOptions options, Optional<String> member, TextParser<T> parser) {
        encoding = options.encoding();
        speller = options.speller();
        requested = member.map(path -> path.replaceFirst("^\\./", ""));
        this.parser = parser;
    }

    public static InputStream open(Path file) throws IOException {
        Require.not(Files.isDirectory(file), file + ": this is a folder, not a file");
        return Files.newInputStream(file);
    }

    /** Parses the text of a stream, which is left open. */
    public static <T> ParsedFile<T> read(
            InputStream in, String name, ReadOptions options, Optional<String> member, TextParser<T> parser)
            throws IOException {
        try {
            InputPipeline<T> input = new InputPipeline<>(options, member, parser);
            new Unpacker(input).walk(in, name);
            return input.result();
        } catch (BadInputException e) {
            throw ParseErrors.withContext(name + ": ", e, "");
        } catch (UncheckedIOException e) {
            String cause = Objects.requireNonNull(e.getCause()).getMessage();
            throw new IOException("cannot read " + name + ": " + cause, e);
        }
    }

    boolean wants(String path) {
        boolean wanted = requestedRole(path).isPresent()
                || (!MemberRole.isIgnored(path)
                        && (requested.isEmpty() || MemberRole.isVertexTable(path) || isArchive(path)));
        if (!wanted) {
            members.add(new Member(path, MemberRole.IGNORED));
        }
        return wanted;
    }

    private static boolean isArchive(String path) {
        return path.matches("(?is).*\\.(zip|tgz|tar(\\.\\w+)?)");
    }

    private Optional<MemberRole> requestedRole(String path) {
        return requested
                .filter(wanted -> ("/" + path).endsWith("/" + wanted))
                .map(wanted -> wanted.equals(path) ? MemberRole.REQUESTED_EXACTLY : MemberRole.REQUESTED);
    }

    /** Takes an unpacked file. Its path is empty outside an archive, and its name has no endings of compression. */
    void visit(String path, String name, PushbackInputStream plain) throws IOException {
        if (path.isEmpty()) {
            Require.that(
                    requested.isEmpty(),
                    speller.spell(ReadOption.MEMBER) + " is for zip and tar archives, and this file is neither");
            parse(TextFile.open(plain, name, encoding, speller));
            return;
        }
        // A later member replaces one of the same path, as after tar -r.
        if (!paths.add(path)) {
            members.removeIf(earlier -> earlier.path().equals(path));
            best = best.path().equals(path) ? new Member("", MemberRole.IGNORED) : best;
            replaced = path;
        }
        Member member = new Member(
                path, requestedRole(path).orElse(requested.isEmpty() ? MemberRole.COMPANION : MemberRole.IGNORED));
        try {
            TextFile file = TextFile.open(plain, name, encoding, speller);
            if (requested.isEmpty()) {
                member = new Member(path, MemberRole.of(file, parser.recognises(file.start())));
            }
            if (member.role().compareTo(MemberRole.COMPANION) <= 0 && MemberRole.isVertexTable(path)) {
                file = holdVertexTable(path, file);
            }
            if (becomesBest(member)) {
                parse(file);
            }
        } catch (BadInputException e) {
            if (member.equals(best) || becomesBest(member)) {
                error = ParseErrors.withContext(shown(path) + ": ", e, "");
            }
        }
        members.add(member);
    }

    /** Holds a table of vertices for its edges, which may come later, and opens it again. */
    private TextFile holdVertexTable(String path, TextFile file) throws IOException {
        long held =
                vertexTables.values().stream().mapToLong(text -> text.length).sum();
        byte[] text = file.text().readNBytes((int) (ReadLimits.UNPACKED_BYTES - held));
        if (file.text().read() >= 0) {
            tooLarge = path;
            throw ParseErrors.pastLimit("a table of vertices", ReadLimits.UNPACKED_BYTES, "bytes");
        }
        vertexTables.put(MemberRole.pairingKey(path), text);
        PushbackInputStream again = new PushbackInputStream(new ByteArrayInputStream(text), MagicNumbers.LENGTH);
        return TextFile.open(again, file.name(), Optional.empty(), speller);
    }

    private boolean becomesBest(Member member) {
        boolean ahead = member.role().compareTo(best.role()) > 0;
        if (ahead) {
            best = member;
            value = null;
            error = null;
            notes.clear();
        }
        return ahead;
    }

    private void parse(TextFile file) throws IOException {
        value = parser.parse(file);
        file.finish().ifPresent(notes::add);
    }

    private ParsedFile<T> result() {
        List<Member> tied =
                members.stream().filter(member -> member.role() == best.role()).toList();
        if (value == null && error == null) {
            throw new BadInputException("the archive holds no "
                    + requested.map(path -> "member " + shown(path)).orElse("network or other data file")
                    + (members.isEmpty() ? "" : ", only " + listed(members, InputPipeline::shown, ", ")));
        }
        if (tied.size() > 1) {
            throw new BadInputException("the archive holds more than one file that could be meant; give "
                    + listed(tied, this::advised, " or "));
        }
        if (error != null) {
            throw error;
        }
        List<Member> others = members.stream()
                .filter(member -> member.role() != MemberRole.IGNORED && !member.equals(best))
                .toList();
        if (requested.isEmpty() && !others.isEmpty()) {
            notes.add(
                    0,
                    "took " + shown(best.path()) + " for the data, and " + listed(others, InputPipeline::shown, ", ")
                            + " for what goes with it; " + speller.spell(ReadOption.MEMBER) + " picks another");
        }
        if (!replaced.isEmpty()) {
            notes.add("the archive holds " + shown(replaced) + " more than once, and the last replaces the others");
        }
        if (!tooLarge.isEmpty()) {
            notes.add(shown(tooLarge) + " is too large to hold, so any isolated vertices in it are left out");
        }
        Optional<byte[]> vertexTable = Optional.ofNullable(vertexTables.get(MemberRole.pairingKey(best.path())));
        if (requested.isEmpty() && vertexTables.size() == 1) {
            vertexTable = vertexTables.values().stream().findFirst();
        }
        Optional<byte[]> beside = vertexTable.filter(text -> !MemberRole.isVertexTable(best.path()));
        return new ParsedFile<>(Objects.requireNonNull(value), beside, notes);
    }

    private static String listed(List<Member> members, UnaryOperator<String> show, String between) {
        return members.stream()
                        .limit(LISTED)
                        .map(member -> show.apply(member.path()))
                        .collect(Collectors.joining(between))
                + (members.size() > LISTED ? between + ParseErrors.number(members.size() - LISTED) + " more" : "");
    }

    private static String shown(String path) {
        return "'" + ParseErrors.printable(path, LONGEST_PATH_SHOWN) + "'";
    }

    private String advised(String path) {
        return speller.spell(ReadOption.MEMBER, ParseErrors.printable(path, LONGEST_PATH_SHOWN));
    }
}
