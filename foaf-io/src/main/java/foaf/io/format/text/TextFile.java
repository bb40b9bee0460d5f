package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An unpacked file as UTF-8, whatever its encoding. Binary and empty files are refused. */
public final class TextFile {
    private static final int START_BYTES = 1 << 16;
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf|us-ascii)([A-Za-z][\\w.-]*)");
    private static final List<ByteOrderMark> BYTE_ORDER_MARKS = List.of(
            new ByteOrderMark("\357\273\277", "UTF-8"),
            new ByteOrderMark("\377\376\0\0", "UTF-32LE"),
            new ByteOrderMark("\0\0\376\377", "UTF-32BE"),
            new ByteOrderMark("\377\376", "UTF-16LE"),
            new ByteOrderMark("\376\377", "UTF-16BE"));

    private record ByteOrderMark(String bytes, String charset) {}

    private final Utf8RepairStream decoded;
    private final PushbackInputStream text;
    private final String name;
    private final String start;

    TextFile(PushbackInputStream plain, String name, Optional<Charset> encoding, OptionSpeller speller)
            throws IOException {
        this.name = name;
        decoded = new Utf8RepairStream(asUtf8(plain, encoding, speller), speller);
        text = new PushbackInputStream(decoded, START_BYTES);
        byte[] first = text.readNBytes(START_BYTES);
        text.unread(first);
        start = new String(first, UTF_8);
        if (first.length < START_BYTES && start.isBlank()) {
            throw new BadInputException("the file is empty");
        }
        if (start.chars().filter(c -> c < '\t' || (c > '\r' && c < 26)).count() > 2 + first.length / 50) {
            throw new BadInputException("this is a binary file, not text");
        }
    }

    private static InputStream asUtf8(PushbackInputStream in, Optional<Charset> given, OptionSpeller speller)
            throws IOException {
        String start = MagicNumbers.peek(in);
        MagicNumbers.refuseKnown(start);
        for (ByteOrderMark mark : BYTE_ORDER_MARKS) {
            if (start.startsWith(mark.bytes())) {
                in.skipNBytes(mark.bytes().length());
                return new CharsetToUtf8Stream(in, Charset.forName(mark.charset()), speller);
            }
        }
        Optional<Charset> charset = given.or(() -> guessWithoutMark(start));
        return charset.isPresent() ? new CharsetToUtf8Stream(in, charset.get(), speller) : in;
    }

    private static Optional<Charset> guessWithoutMark(String start) {
        if (start.matches("(?s)([\t-~]\0){4}.*")) {
            return Optional.of(UTF_16LE);
        }
        if (start.matches("(?s)(\0[\t-~]){4}.*")) {
            return Optional.of(UTF_16BE);
        }
        Matcher declared = DECLARED.matcher(start);
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Optional.of(Charset.forName(declared.group(1)))
                : Optional.empty();
    }

    public InputStream text() {
        return text;
    }

    /** The first 64 KiB of the text, which stay unread. */
    public String start() {
        return start;
    }

    /** The name of the file inside any compression or archive. */
    public String name() {
        return name;
    }

    /** Checks whatever text is left, and tells what was assumed about its encoding. */
    Optional<String> finish() throws IOException {
        decoded.transferTo(OutputStream.nullOutputStream());
        return decoded.note();
    }
}
