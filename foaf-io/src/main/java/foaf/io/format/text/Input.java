package foaf.io.format.text;

import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one way into any file: unpacked, decoded to UTF-8, and with its name put before every fault. Of an archive it
 * takes the member that was asked for, or the one whose {@link MemberRole} stands above all others. There is only one
 * pass, so each member that leads so far is read at once, and its result or fault is kept until another overtakes it.
 */
public final class Input<T> implements Unpacking.Visitor {
    private static final int LISTED = 12;
    private static final int LONGEST_PATH_SHOWN = 300;

    /** What is done with the text. */
    @FunctionalInterface
    public interface Use<T> {
        T apply(TextFile file) throws IOException;

        /** Whether a text that starts like this is surely in a format that can be used. */
        default boolean recognises(String start) {
            return false;
        }
    }

    /** The result, the text of any table of vertices that came with its member, and what was assumed on the way. */
    public record Result<T>(T value, Optional<byte[]> vertexTable, List<String> notes) {}

    private record Member(String path, MemberRole role) {}

    private final Optional<Charset> encoding;
    private final Optional<String> asked;
    private final OptionSpeller speller;
    private final Use<T> use;
    private final List<Member> members = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, byte[]> vertexTables = new HashMap<>();
    private Member leader = new Member("", MemberRole.PACKAGING);
    private String tooLarge = "";
    private @Nullable T value;
    private @Nullable BadInputException fault;

    private Input(Optional<Charset> encoding, Optional<String> asked, OptionSpeller speller, Use<T> use) {
        this.encoding = encoding;
        this.asked = asked;
        this.speller = speller;
        this.use = use;
    }

    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    /** Uses the text of a stream, which is left open. */
    public static <T> Result<T> read(
            InputStream in,
            String name,
            Optional<Charset> encoding,
            Optional<String> member,
            OptionSpeller speller,
            Use<T> use)
            throws IOException {
        try {
            Input<T> input = new Input<>(encoding, member.map(path -> path.replaceFirst("^\\./", "")), speller, use);
            Unpacking.walk(in, name, input);
            return input.result();
        } catch (BadInputException e) {
            throw Faults.reworded(name + ": ", e, "");
        } catch (UncheckedIOException e) {
            throw new IOException(
                    "cannot read " + name + ": "
                            + Objects.requireNonNull(e.getCause()).getMessage(),
                    e);
        }
    }

    @Override
    public boolean wants(String path) {
        boolean wanted = askedRole(path).isPresent()
                || (!MemberRole.isPackaging(path)
                        && (asked.isEmpty() || MemberRole.isVertexTable(path) || isArchive(path)));
        if (!wanted) {
            members.add(new Member(path, MemberRole.PACKAGING));
        }
        return wanted;
    }

    private static boolean isArchive(String path) {
        return path.matches("(?is).*\\.(zip|tgz|tar(\\.\\w+)?)");
    }

    private Optional<MemberRole> askedRole(String path) {
        return asked.filter(wanted -> ("/" + path).endsWith("/" + wanted))
                .map(wanted -> wanted.equals(path) ? MemberRole.ASKED_EXACTLY : MemberRole.ASKED);
    }

    @Override
    public void visit(String path, String name, PushbackInputStream plain) throws IOException {
        if (path.isEmpty()) {
            if (asked.isPresent()) {
                throw new BadInputException(
                        speller.spell(ReadOption.MEMBER) + " is for zip and tar archives, and this file is neither");
            }
            take(new TextFile(plain, name, encoding, speller));
            return;
        }
        Member member =
                new Member(path, askedRole(path).orElse(asked.isEmpty() ? MemberRole.COMPANION : MemberRole.PACKAGING));
        try {
            TextFile file = new TextFile(plain, name, encoding, speller);
            if (asked.isEmpty()) {
                member = new Member(path, MemberRole.of(file, use.recognises(file.start())));
            }
            if (member.role().compareTo(MemberRole.COMPANION) <= 0 && MemberRole.isVertexTable(path)) {
                file = keep(path, file);
            }
            if (overtakes(member)) {
                take(file);
            }
        } catch (BadInputException e) {
            if (member.equals(leader) || overtakes(member)) {
                fault = Faults.reworded(shown(path) + ": ", e, "");
            }
        }
        members.add(member);
    }

    /** Holds a table of vertices for its edges, which may come later, and opens it again. */
    private TextFile keep(String path, TextFile file) throws IOException {
        long held =
                vertexTables.values().stream().mapToLong(text -> text.length).sum();
        byte[] text = file.text().readNBytes((int) (Limits.UNPACKED_BYTES - held));
        if (file.text().read() >= 0) {
            tooLarge = path;
            throw new TooLargeException(
                    "a table of vertices is past the limit of " + Faults.number(Limits.UNPACKED_BYTES) + " bytes");
        }
        vertexTables.put(MemberRole.family(path), text);
        return new TextFile(
                new PushbackInputStream(new ByteArrayInputStream(text), Signatures.LENGTH),
                file.name(),
                Optional.empty(),
                speller);
    }

    private boolean overtakes(Member member) {
        boolean ahead = member.role().compareTo(leader.role()) > 0;
        if (ahead) {
            leader = member;
            value = null;
            fault = null;
            notes.clear();
        }
        return ahead;
    }

    private void take(TextFile file) throws IOException {
        value = use.apply(file);
        file.finish().ifPresent(notes::add);
    }

    private Result<T> result() {
        List<Member> rivals = members.stream()
                .filter(member -> member.role() == leader.role())
                .toList();
        if (value == null && fault == null) {
            throw new BadInputException("the archive holds no "
                    + asked.map(path -> "member " + shown(path)).orElse("network or other data file")
                    + (members.isEmpty() ? "" : ", only " + listed(members, Input::shown, ", ")));
        }
        if (rivals.size() > 1) {
            throw new BadInputException("the archive holds more than one file that could be meant; give "
                    + listed(rivals, this::advised, " or "));
        }
        if (fault != null) {
            throw fault;
        }
        List<Member> others = members.stream()
                .filter(member -> member.role() != MemberRole.PACKAGING && !member.equals(leader))
                .toList();
        if (asked.isEmpty() && !others.isEmpty()) {
            notes.add(
                    0,
                    "took " + shown(leader.path()) + " for the data, and " + listed(others, Input::shown, ", ")
                            + " for what goes with it; " + speller.spell(ReadOption.MEMBER) + " picks another");
        }
        if (!tooLarge.isEmpty()) {
            notes.add(shown(tooLarge) + " is too large to hold, so any isolated vertices in it are left out");
        }
        Optional<byte[]> vertexTable = Optional.ofNullable(vertexTables.get(MemberRole.family(leader.path())));
        if (asked.isEmpty() && vertexTables.size() == 1) {
            vertexTable = vertexTables.values().stream().findFirst();
        }
        return new Result<>(
                Objects.requireNonNull(value),
                vertexTable.filter(text -> !MemberRole.isVertexTable(leader.path())),
                notes);
    }

    private static String listed(List<Member> members, UnaryOperator<String> show, String between) {
        return members.stream()
                        .limit(LISTED)
                        .map(member -> show.apply(member.path()))
                        .collect(Collectors.joining(between))
                + (members.size() > LISTED ? between + Faults.number(members.size() - LISTED) + " more" : "");
    }

    private static String shown(String path) {
        return "'" + Faults.printable(path, LONGEST_PATH_SHOWN) + "'";
    }

    private String advised(String path) {
        return speller.spell(ReadOption.MEMBER, Faults.printable(path, LONGEST_PATH_SHOWN));
    }
}
