package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one way into any text file: unpacked, decoded to UTF-8, and with its name put before every fault. */
public final class TextFile {
    private static final int START_BYTES = 1 << 16;
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf|us-ascii)([A-Za-z][\\w.-]*)");
    private static final List<Mark> MARKS = List.of(
            new Mark("\357\273\277", "UTF-8"),
            new Mark("\377\376\0\0", "UTF-32LE"),
            new Mark("\0\0\376\377", "UTF-32BE"),
            new Mark("\377\376", "UTF-16LE"),
            new Mark("\376\377", "UTF-16BE"));

    private record Mark(String bytes, String charset) {}

    /** What is done with an open file. */
    @FunctionalInterface
    public interface Use<T> {
        T apply(TextFile file) throws IOException;
    }

    private final Utf8Text decoded;
    private final PushbackInputStream text;
    private final String name;
    private final String start;

    private TextFile(PushbackInputStream plain, String name, Optional<Charset> encoding) throws IOException {
        this.name = name;
        decoded = new Utf8Text(asUtf8(plain, encoding));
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

    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    /** Uses the text of a stream, which is left open. */
    public static <T> T read(InputStream in, String name, Optional<Charset> encoding, Use<T> use) throws IOException {
        List<Unpacked> layers = new ArrayList<>();
        try {
            Source source = new Source(in);
            PushbackInputStream plain = new PushbackInputStream(source, Signatures.LENGTH);
            String inner = name;
            Optional<Packing> packing = Packing.ofContent(Signatures.peek(plain));
            while (packing.isPresent()) {
                if (layers.size() == Limits.PACKING_LAYERS) {
                    throw new TooLargeException("the file is packed more than " + layers.size() + " times over");
                }
                Unpacked layer = new Unpacked(packing.get(), plain, () -> source.total);
                layers.add(layer);
                inner = layer.innerName(inner);
                plain = new PushbackInputStream(layer, Signatures.LENGTH);
                packing = Packing.ofContent(Signatures.peek(plain));
            }
            return new TextFile(plain, Packing.plainName(inner), encoding).usedBy(use, !layers.isEmpty());
        } catch (BadInputException e) {
            throw Faults.reworded(name + ": ", e, "");
        } catch (UncheckedIOException e) {
            throw new IOException(
                    "cannot read " + name + ": "
                            + Objects.requireNonNull(e.getCause()).getMessage(),
                    e);
        } finally {
            for (Unpacked layer : layers) {
                layer.close();
            }
        }
    }

    private <T> T usedBy(Use<T> use, boolean packed) throws IOException {
        T result;
        try {
            result = use.apply(this);
        } catch (BadInputException e) {
            if (packed && !decoded.failed() && !(e instanceof TooLargeException)) {
                // Damage to an archive shows first as nonsense in its text; the checksum names the true cause.
                decoded.skip(Limits.UNPACKED_BYTES / 4);
            }
            throw e;
        }
        decoded.transferTo(OutputStream.nullOutputStream());
        return result;
    }

    private static InputStream asUtf8(PushbackInputStream in, Optional<Charset> given) throws IOException {
        String start = Signatures.peek(in);
        Signatures.refuseKnown(start);
        for (Mark mark : MARKS) {
            if (start.startsWith(mark.bytes())) {
                in.skipNBytes(mark.bytes().length());
                return new Transcoded(in, Charset.forName(mark.charset()));
            }
        }
        Optional<Charset> charset = given.or(() -> unmarked(start));
        return charset.isPresent() ? new Transcoded(in, charset.get()) : in;
    }

    private static Optional<Charset> unmarked(String start) {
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

    /** The name of the file inside any packing. */
    public String name() {
        return name;
    }

    /** What was assumed about the text that has been read. */
    public Optional<String> note() {
        return decoded.note();
    }

    /** Counts the file's own bytes, and marks its failures as the machine's. */
    private static final class Source extends ChunkStream {
        private final InputStream in;
        private final byte[] bytes = new byte[CHUNK];
        private long total;

        Source(InputStream in) {
            this.in = in;
        }

        @Override
        boolean produce() {
            try {
                int count = in.readNBytes(bytes, 0, CHUNK);
                total += count;
                offer(bytes, count);
                return count > 0;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
