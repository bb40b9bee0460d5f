package foaf.io.format.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.io.format.text.Faults;
import foaf.io.format.text.Limits;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.util.Arrays;

/** The bytes of free-form text one at a time, with every line break as LF, and the token being made of them. */
final class Symbols {
    static final int END = -1;

    private final Lines lines;
    private int place;
    private boolean ended;
    private byte[] token = new byte[64];
    private int length;

    Symbols(Lines lines) throws IOException {
        this.lines = lines;
        ended = !lines.next();
    }

    int peek() {
        return ended ? END : place < lines.length() ? lines.at(place) : '\n';
    }

    /** The byte after the next, if it is on the same line. */
    int peekSecond() {
        return lines.at(place + 1);
    }

    boolean atEscapedQuote() {
        return peek() == '\\' && peekSecond() == '"' && Words.isEscapedQuote(lines, place + 1);
    }

    void skip() throws IOException {
        if (place++ >= lines.length()) {
            skipLine();
        }
    }

    void skipLine() throws IOException {
        ended = !lines.next();
        place = 0;
    }

    /** Moves the next byte into the token. */
    void keep() throws IOException {
        if (length == token.length) {
            if (length >= Limits.QUOTED_BYTES) {
                throw Faults.pastLimit(lines.number(), "a word or string", Limits.QUOTED_BYTES, "bytes");
            }
            token = Arrays.copyOf(token, 2 * length);
        }
        token[length++] = (byte) peek();
        skip();
    }

    /** The token, which starts again. */
    String token() {
        String text = new String(token, 0, length, UTF_8);
        length = 0;
        return text;
    }

    /** Refuses the end of the file inside something that must be closed. */
    void requireMore(String what, long openedOn) {
        if (ended) {
            throw Faults.at(openedOn, what + " that opens here is never closed; the file may be cut off");
        }
    }
}
