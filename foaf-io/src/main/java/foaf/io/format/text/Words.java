package foaf.io.format.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Walks along the blank-separated words of each line. */
public final class Words {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");
    private static final Pattern ZERO = Pattern.compile("[+-]?0*+[.,]?0*+([eEdD].*)?");
    private static final Pattern R_POWER = Pattern.compile("[1-9](\\.\\d{0,13}[1-9])?e\\+(0[5-9]|1[0-7])");
    private static final int LONG_DIGITS = 18;

    private final Lines lines;
    private int place;

    public Words(Lines lines) {
        this.lines = lines;
    }

    /** Whether text is a decimal number, with a point or a comma. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether text is a whole number as R shortens it, such as 1e+05. */
    public static boolean isPowerOfR(String text) {
        return R_POWER.matcher(text).matches() && new BigDecimal(text).scale() <= 0;
    }

    /** Whether a decimal number is zero. */
    public static boolean isZero(String number) {
        return number.equals("0") || ZERO.matcher(number).matches();
    }

    /** Goes to the next line, even if it is blank. */
    public boolean nextLine() throws IOException {
        boolean found = lines.next();
        restart();
        return found;
    }

    /** Goes back to the first word of this line. */
    public void restart() {
        place = lines.skipBlanks(0);
    }

    /** Goes to the next line that is neither blank nor a comment. */
    public boolean nextDataLine() throws IOException {
        while (nextLine()) {
            if (hasWord() && !isComment()) {
                return true;
            }
        }
        place = lines.length();
        return false;
    }

    public boolean isComment() {
        return peek() == '%'
                || peek() == '#'
                || (peek() == '/' && (lines.at(place + 1) == '/' || lines.at(place + 1) == '*'));
    }

    public boolean hasWord() {
        return place < lines.length();
    }

    /** The first byte of the next word, or -1 at the end of the line. */
    public int peek() {
        return lines.at(place);
    }

    /** The next word, which is empty at the end of the line. */
    public String word() {
        int end = lines.skipWord(place);
        String word = lines.text(place, end);
        place = lines.skipBlanks(end);
        return word;
    }

    /** The rest of the line, trimmed. */
    public String rest() {
        String rest = lines.text(place, lines.length()).strip();
        place = lines.length();
        return rest;
    }

    /** The next word, or the text between double quotes. */
    public String phrase() {
        if (peek() != '"') {
            return word();
        }
        // The first quote that a blank follows closes it; failing that, the last on the line.
        int end = place;
        for (int at = place + 1; at < lines.length(); at++) {
            if (lines.at(at) == '"') {
                end = at;
                if (lines.at(at + 1) <= ' ' && !isEscapedQuote(lines, at)) {
                    break;
                }
            }
        }
        if (end == place) {
            throw lines.fault("a quote is never closed in " + lines.quoted() + "; the file may be cut off");
        }
        String phrase = lines.text(place + 1, end);
        place = lines.skipBlanks(end + 1);
        return phrase.replace("\\\"", "\"");
    }

    /**
     * Whether a backslash keeps this quote from closing its string. Pajek and GML have no such escape, so a string may
     * end in a backslash, but several programs write one.
     */
    public static boolean isEscapedQuote(Lines lines, int quote) {
        if (quote == 0 || lines.at(quote - 1) != '\\') {
            return false;
        }
        int later = 0;
        for (int at = quote + 1; at < Math.min(lines.length(), quote + 1000); at++) {
            later += lines.at(at) == '"' && lines.at(at - 1) != '\\' ? 1 : 0;
        }
        return later % 2 == 1;
    }

    /** The next word as a whole number from 0, which a comma may follow. */
    public long count(String what) {
        int end = place;
        long value = 0;
        int next;
        while ((next = lines.at(end)) >= '0' && next <= '9' && end - place < LONG_DIGITS) {
            value = 10 * value + (next - '0');
            end++;
        }
        if ((next == 'e' || next == '.') && isPowerOfR(lines.text(place, lines.skipWord(place)))) {
            return new BigDecimal(word()).longValue();
        }
        if (end == place || (next > ' ' && next != ',')) {
            throw lines.fault(
                    hasWord()
                            ? "expected " + what + " but found " + Faults.quote(word())
                            : "expected " + what + " after " + lines.quoted() + "; the file may be cut off");
        }
        place = lines.skipBlanks(next == ',' ? end + 1 : end);
        return value;
    }

    /** The next word as a number from 1 to {@code size}, less one. */
    public int index(String what, long size) {
        long value = count(what);
        if (value < 1 || value > size) {
            throw lines.fault("expected " + what + " from 1 to " + size + ", as the file declares, but found " + value);
        }
        return (int) (value - 1);
    }

    /** Steps over a minus sign. */
    public void skipSign() {
        place += peek() == '-' ? 1 : 0;
    }

    /** Whether the next word, which must be a number, is other than zero. */
    public boolean nonZero() {
        String word = word();
        if (!word.equals("0") && !isNumber(word)) {
            throw lines.fault(
                    "expected a number but found " + (word.isEmpty() ? "the end of the line" : Faults.quote(word)));
        }
        return !isZero(word);
    }
}
