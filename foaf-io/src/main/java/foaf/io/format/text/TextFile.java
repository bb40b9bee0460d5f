package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An unpacked file as UTF-8, with its name inside any archive and its first 64 KiB, which stay unread. */
public record TextFile(String name, String start, InputStream text, Utf8RepairStream decoded) {
    private static final int START_BYTES = 1 << 16;
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf|us-ascii)([A-Za-z][\\w.-]*)");
    /** UTF-32 comes first, since its byte-order mark may begin with that of UTF-16. */
    private static final List<String> MARKED = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    /** Refuses binary and empty files. */
    static TextFile open(PushbackInputStream plain, String name, Optional<Charset> encoding, OptionSpeller speller)
            throws IOException {
        Utf8RepairStream decoded = new Utf8RepairStream(asUtf8(plain, encoding, speller), speller);
        PushbackInputStream text = new PushbackInputStream(decoded, START_BYTES);
        byte[] first = text.readNBytes(START_BYTES);
        text.unread(first);
        String start = new String(first, UTF_8);
        Require.not(first.length < START_BYTES && start.isBlank(), "the file is empty");
        if (start.chars().filter(c -> c < '\t' || (c > '\r' && c < 26)).count() > 2 + first.length / 50) {
            throw new BadInputException("this is a binary file, not text");
        }
        return new TextFile(name, start, text, decoded);
    }

    private static InputStream asUtf8(PushbackInputStream in, Optional<Charset> given, OptionSpeller speller)
            throws IOException {
        String start = MagicNumbers.peek(in);
        MagicNumbers.refuseKnown(start);
        for (String marked : MARKED) {
            String mark = new String("\ufeff".getBytes(marked), ISO_8859_1);
            if (start.startsWith(mark)) {
                in.skipNBytes(mark.length());
                return new CharsetToUtf8Stream(in, Charset.forName(marked), speller);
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

    /** Checks whatever text is left, and tells what was assumed about its encoding. */
    Optional<String> finish() throws IOException {
        decoded.transferTo(OutputStream.nullOutputStream());
        return decoded.note();
    }

    /** Text in a known encoding, as UTF-8. All that comes before a bad byte is delivered first, so its line is known. */
    private static final class CharsetToUtf8Stream extends ChunkStream {
        private final InputStream in;
        private final CharsetDecoder decoder;
        private final OptionSpeller speller;
        private final byte[] raw = new byte[CHUNK];
        private final ByteBuffer bytes = ByteBuffer.wrap(raw).limit(0);
        private final CharBuffer chars = CharBuffer.allocate(CHUNK);

        CharsetToUtf8Stream(InputStream in, Charset charset, OptionSpeller speller) {
            this.in = in;
            this.speller = speller;
            decoder = charset.newDecoder();
        }

        @Override
        boolean produce() throws IOException {
            int kept = bytes.compact().position();
            int size = kept + in.readNBytes(raw, kept, CHUNK - kept);
            bytes.position(0).limit(size);
            boolean broken = decoder.decode(bytes, chars.clear(), size < CHUNK).isError();
            if (broken && chars.position() == 0) {
                throw new CharConversionException("the text is not valid " + decoder.charset()
                        + "; the file is damaged or cut off, or needs another " + speller.spell(ReadOption.ENCODING));
            }
            byte[] text = chars.flip().toString().getBytes(UTF_8);
            offer(text, text.length);
            return size > 0;
        }
    }
}
