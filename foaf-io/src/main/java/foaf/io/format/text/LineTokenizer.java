package foaf.io.format.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Splits each line into words at blanks. */
public final class LineTokenizer {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");
    private static final Pattern ZERO = Pattern.compile("[+-]?0*+[.,]?0*+([eEdD].*)?");
    private static final Pattern SCIENTIFIC_INTEGER = Pattern.compile("[1-9](\\.\\d{0,13}[1-9])?e\\+(0[5-9]|1[0-7])");
    private static final int LONG_DIGITS = 18;

    private final LineReader lines;
    private int position;

    public LineTokenizer(LineReader lines) {
        this.lines = lines;
    }

    /** Whether text is a decimal number, with a point or a comma. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether text is a whole number as R shortens it, such as 1e+05. */
    public static boolean isScientificInteger(String text) {
        return SCIENTIFIC_INTEGER.matcher(text).matches() && new BigDecimal(text).scale() <= 0;
    }

    public static boolean isZero(String number) {
        return number.equals("0") || ZERO.matcher(number).matches();
    }

    /** Whether any text is a number that is zero, or False. */
    public static boolean isZeroOrFalse(String text) {
        return text.equalsIgnoreCase("false") || (isZero(text) && isNumber(text));
    }

    /** Goes to the next line, even if it is blank. */
    public boolean nextLine() throws IOException {
        boolean found = lines.next();
        restart();
        return found;
    }

    /** Goes back to the first word of this line. */
    public void restart() {
        position = lines.skipBlanks(0);
    }

    /** Goes to the next line that is neither blank nor a comment. */
    public boolean nextDataLine() throws IOException {
        while (nextLine()) {
            if (hasWord() && !isComment()) {
                return true;
            }
        }
        position = lines.length();
        return false;
    }

    public boolean isComment() {
        return peek() == '%'
                || peek() == '#'
                || (peek() == '/' && (lines.at(position + 1) == '/' || lines.at(position + 1) == '*'));
    }

    public boolean hasWord() {
        return position < lines.length();
    }

    /** The first byte of the next word, or -1 at the end of the line. */
    public int peek() {
        return lines.at(position);
    }

    /** The next word, which is empty at the end of the line. */
    public String word() {
        int end = lines.skipWord(position);
        String word = lines.text(position, end);
        position = lines.skipBlanks(end);
        return word;
    }

    public String rest() {
        String rest = lines.text(position, lines.length()).strip();
        position = lines.length();
        return rest;
    }

    /** The next word, or the text between double quotes. */
    public String wordOrQuoted() {
        if (peek() != '"') {
            return word();
        }
        // The first quote that a blank follows closes it; failing that, the last on the line.
        int end = position;
        for (int at = position + 1; at < lines.length(); at++) {
            if (lines.at(at) == '"') {
                end = at;
                if (lines.at(at + 1) <= ' ' && !isEscapedQuote(lines, at)) {
                    break;
                }
            }
        }
        if (end == position) {
            throw lines.error("a quote is never closed in " + lines.quoted() + "; the file may be cut off");
        }
        String wordOrQuoted = lines.text(position + 1, end);
        position = lines.skipBlanks(end + 1);
        return wordOrQuoted.replace("\\\"", "\"");
    }

    /**
     * Whether a backslash keeps this quote from closing its string. Pajek and GML have no such escape, so a string may
     * end in a backslash, but several programs write one.
     */
    public static boolean isEscapedQuote(LineReader lines, int quote) {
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
    public long wholeNumber(String what) {
        int end = position;
        long value = 0;
        int next;
        while ((next = lines.at(end)) >= '0' && next <= '9' && end - position < LONG_DIGITS) {
            value = 10 * value + (next - '0');
            end++;
        }
        if ((next == 'e' || next == '.') && isScientificInteger(lines.text(position, lines.skipWord(position)))) {
            return new BigDecimal(word()).longValue();
        }
        if (end == position || (next > ' ' && next != ',')) {
            throw lines.error(
                    hasWord()
                            ? "expected " + what + " but found " + ParseErrors.quote(word())
                            : "expected " + what + " after " + lines.quoted() + "; the file may be cut off");
        }
        position = lines.skipBlanks(next == ',' ? end + 1 : end);
        return value;
    }

    /** The next word as a number from 1 to {@code size}, less one. */
    public int index(String what, long size) {
        long value = wholeNumber(what);
        if (value < 1 || value > size) {
            throw lines.error("expected " + what + " from 1 to " + size + ", as the file declares, but found " + value);
        }
        return (int) (value - 1);
    }

    public void skipSign() {
        position += peek() == '-' ? 1 : 0;
    }

    /** Whether the next word, which must be a number, is other than zero. */
    public boolean nonZero() {
        String word = word();
        if (!word.equals("0") && !isNumber(word)) {
            throw lines.error("expected a number but found "
                    + (word.isEmpty() ? "the end of the line" : ParseErrors.quote(word)));
        }
        return !isZero(word);
    }
}
