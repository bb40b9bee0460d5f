package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines of UTF-8 text as ranges of one buffer, so that a line costs no object. They end in LF, CRLF or CR. */
public final class LineReader {
    /** Takes the two numbers of a line. */
    @FunctionalInterface
    public interface PairConsumer {
        void accept(int one, int other);
    }

    private static final int PAIR_DIGITS = 8;
    private static final int PAIR_BYTES = 2 * PAIR_DIGITS + 4;

    private final InputStream in;
    private byte[] buffer = new byte[2 * ChunkStream.CHUNK];
    private int start;
    private int end;
    private int next;
    private int limit;
    private long number;
    private boolean endOfStream;
    private boolean retaining;
    private boolean failed;

    public LineReader(InputStream in) {
        this.in = in;
    }

    /** Goes back to the start of the text. With {@code again}, the bytes are retained for another rewind. */
    public LineReader rewind(boolean again) {
        retaining = again;
        start = 0;
        end = 0;
        next = 0;
        number = 0;
        return this;
    }

    /** The first lines that are not blank, trimmed, from a text that is kept for another rewind. */
    public List<String> firstLines(int mostLines, int mostBytes) throws IOException {
        List<String> first = new ArrayList<>();
        for (rewind(true); first.size() < mostLines && next() && retainedBytes() < mostBytes; ) {
            if (skipBlanks(0) < length()) {
                first.add(text(0, length()).trim());
            }
        }
        return first;
    }

    /** The bytes read since a rewind that retains them. */
    public int retainedBytes() {
        return next;
    }

    /** Whether a character is among the bytes that were fetched since a rewind that retains them. */
    public boolean contains(char ascii) {
        for (int at = 0; at < limit; at++) {
            if (buffer[at] == ascii) {
                return true;
            }
        }
        return false;
    }

    /** Whether the last fetch threw, so that the text cannot be read again. */
    public boolean failed() {
        return failed;
    }

    public boolean next() throws IOException {
        start = next;
        end = next;
        return extend();
    }

    /** Joins the next line to this one, with the line break between them. The buffer may move. */
    public boolean extend() throws IOException {
        int length = next - start;
        int before = length;
        while (true) {
            byte[] bytes = buffer;
            int at = start + length;
            while (at < limit && bytes[at] != '\n' && bytes[at] != '\r') {
                at++;
            }
            length = at - start;
            if (length > ReadLimits.LINE_BYTES) {
                failed = true;
                throw ParseErrors.pastLimit(number + 1, "the line", ReadLimits.LINE_BYTES, "bytes");
            }
            if (at + 1 < limit || endOfStream) {
                break;
            }
            fill();
        }
        int at = start + length;
        if (at == limit && length == before) {
            return false;
        }
        end = at;
        next = at == limit ? at : at + 1 < limit && buffer[at] == '\r' && buffer[at + 1] == '\n' ? at + 2 : at + 1;
        number++;
        return true;
    }

    private void fill() throws IOException {
        if (!retaining && start > 0) {
            System.arraycopy(buffer, start, buffer, 0, limit - start);
            limit -= start;
            next -= start;
            end -= start;
            start = 0;
        }
        if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, limit + Math.min(limit, ReadLimits.LINE_BYTES / 4));
        }
        failed = true;
        int count = in.read(buffer, limit, buffer.length - limit);
        failed = false;
        endOfStream = count < 0;
        limit += Math.max(count, 0);
    }

    /**
     * The fast path of an edge list. Takes lines while each is two numbers of up to eight digits with no leading zero,
     * then {@code extraColumns} positive numbers such as weights, with single separators between them. Returns how many
     * lines it took. It stops before any other line and near the buffer's end.
     */
    public int readPairs(char separator, int extraColumns, PairConsumer pairs) {
        byte[] bytes = buffer;
        int alternative = separator == ' ' ? '\t' : separator;
        int line = next;
        int taken = 0;
        while (line < limit - PAIR_BYTES) {
            int at = line;
            int one = 0;
            int digit;
            while ((digit = bytes[at] - '0') >= 0 && digit <= 9 && at - line < PAIR_DIGITS) {
                one = 10 * one + digit;
                at++;
            }
            if (!isCanonicalNumber(line, at) || (bytes[at] != separator && bytes[at] != alternative)) {
                break;
            }
            int second = ++at;
            int other = 0;
            while ((digit = bytes[at] - '0') >= 0 && digit <= 9 && at - second < PAIR_DIGITS) {
                other = 10 * other + digit;
                at++;
            }
            boolean matches = isCanonicalNumber(second, at);
            for (int cell = 0; cell < extraColumns && matches; cell++) {
                matches = bytes[at] == separator || bytes[at] == alternative;
                boolean positive = false;
                while (matches
                        && ++at < limit - 2
                        && ((digit = bytes[at] - '0') >= 0 ? digit <= 9 : bytes[at] == '.')) {
                    positive |= digit > 0;
                }
                matches &= positive && at < limit - 2;
            }
            if (!matches || (bytes[at] != '\n' && bytes[at] != '\r')) {
                break;
            }
            line = at + (bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
            pairs.accept(one, other);
            taken++;
        }
        next = line;
        number += taken;
        return taken;
    }

    private boolean isCanonicalNumber(int from, int to) {
        return to > from && (buffer[from] != '0' || to == from + 1);
    }

    /** The buffer, in which this line runs from {@link #start} for {@link #length} bytes. */
    public byte[] bytes() {
        return buffer;
    }

    public int start() {
        return start;
    }

    public int length() {
        return end - start;
    }

    /** The byte at a position in this line, or -1 past its end. */
    public int at(int position) {
        return position < end - start ? buffer[start + position] & 0xff : -1;
    }

    /** The first position from this one that holds no space or control character, or the line's length. */
    public int skipBlanks(int from) {
        int at = start + from;
        while (at < end && (buffer[at] & 0xff) <= ' ') {
            at++;
        }
        return at - start;
    }

    /** The first position from this one that holds a space or control character, or the line's length. */
    public int skipWord(int from) {
        int at = start + from;
        while (at < end && (buffer[at] & 0xff) > ' ') {
            at++;
        }
        return at - start;
    }

    public String text(int from, int to) {
        return new String(buffer, start + from, to - from, UTF_8);
    }

    public String quoted() {
        return ParseErrors.quote(text(0, Math.min(length(), 400)).strip());
    }

    public boolean isTerminated() {
        return next > end;
    }

    public long number() {
        return number;
    }

    public BadInputException error(String cause) {
        return ParseErrors.at(Math.max(number, 1), cause);
    }
}
