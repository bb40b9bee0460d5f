package foaf.io.format.syntax;

import foaf.core.BadInputException;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import java.io.IOException;

/** The tokens of DOT, with one of lookahead. Comments are dropped, and strings joined by + are one token. */
final class DotTokens {
    private enum Kind {
        WORD,
        STRING,
        PUNCTUATION,
        END
    }

    private final Lines lines;
    private final Symbols symbols;
    private Kind kind = Kind.END;
    private String text = "";
    private long line;

    DotTokens(Lines lines) throws IOException {
        this.lines = lines;
        symbols = new Symbols(lines);
        advance();
    }

    long line() {
        return line;
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    boolean atId() {
        return kind == Kind.WORD || kind == Kind.STRING;
    }

    /** Whether this keyword, in any letter case, or this punctuation comes next. */
    boolean at(String symbol) {
        return kind != Kind.STRING && text.equalsIgnoreCase(symbol);
    }

    boolean accept(String symbol) throws IOException {
        boolean found = at(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String symbol) throws IOException {
        if (!accept(symbol)) {
            throw unexpected(symbol);
        }
    }

    String id() throws IOException {
        if (!atId()) {
            throw unexpected("a name");
        }
        String id = text;
        advance();
        return id;
    }

    BadInputException unexpected(String expected) {
        return Faults.at(
                Math.max(line, 1),
                "expected " + expected + " but found "
                        + (atEnd() ? "the end of the file; it may be cut off" : Faults.quote(text)));
    }

    private void advance() throws IOException {
        int next = skipBlanks();
        line = lines.number();
        kind = Kind.STRING;
        if (next == Symbols.END) {
            kind = Kind.END;
        } else if (next == '"') {
            strings();
        } else if (next == '<') {
            html();
        } else if (next == '-' && (symbols.peekSecond() == '-' || symbols.peekSecond() == '>')) {
            kind = Kind.PUNCTUATION;
            symbols.keep();
            symbols.keep();
        } else {
            kind = isWordByte(next)
                            || (next == '-' && (symbols.peekSecond() == '.' || Character.isDigit(symbols.peekSecond())))
                    ? Kind.WORD
                    : Kind.PUNCTUATION;
            do {
                symbols.keep();
            } while (kind == Kind.WORD && isWordByte(symbols.peek()));
        }
        text = symbols.token();
    }

    private static boolean isWordByte(int next) {
        return next >= 0x80 || next == '_' || next == '.' || Character.isLetterOrDigit(next);
    }

    private void strings() throws IOException {
        while (true) {
            symbols.skip();
            while (symbols.peek() != '"') {
                symbols.requireMore("a string", line);
                int second = symbols.peekSecond();
                boolean escape = symbols.peek() == '\\';
                if (escape && second < 0) {
                    symbols.skipLine();
                    continue;
                }
                if (escape && (second == '"' || second == '\\')) {
                    symbols.skip();
                }
                symbols.keep();
            }
            symbols.skip();
            if (skipBlanks() != '+') {
                return;
            }
            symbols.skip();
            if (skipBlanks() != '"') {
                throw lines.fault("expected a quoted string after +");
            }
        }
    }

    private void html() throws IOException {
        symbols.skip();
        for (int depth = 0; depth > 0 || symbols.peek() != '>'; symbols.keep()) {
            symbols.requireMore("an HTML string", line);
            depth += symbols.peek() == '<' ? 1 : symbols.peek() == '>' ? -1 : 0;
        }
        symbols.skip();
    }

    private int skipBlanks() throws IOException {
        while (true) {
            int next = symbols.peek();
            if (next == '#' || (next == '/' && symbols.peekSecond() == '/')) {
                symbols.skipLine();
            } else if (next == '/' && symbols.peekSecond() == '*') {
                skipComment();
            } else if (next != Symbols.END && next <= ' ') {
                symbols.skip();
            } else {
                return next;
            }
        }
    }

    private void skipComment() throws IOException {
        long opened = lines.number();
        symbols.skip();
        do {
            symbols.skip();
            symbols.requireMore("a comment", opened);
        } while (symbols.peek() != '*' || symbols.peekSecond() != '/');
        symbols.skip();
        symbols.skip();
    }
}
