package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * Passes UTF-8 through, and reads any other byte as Windows-1252. A wrong guess of the code page can misspell a name
 * but leaves different names different, so it gives a note and not an error. It counts lines, to locate errors of
 * encoding. Plain ASCII is checked eight bytes at a time.
 */
final class Utf8RepairStream extends ChunkStream {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int LONGEST = 4;

    private final InputStream in;
    private final OptionSpeller speller;
    private final byte[] bytes = new byte[CHUNK];
    private final ByteArrayOutputStream repaired = new ByteArrayOutputStream();
    private int keptFrom;
    private int keptTo;
    private long lineFeeds;
    private long carriageReturns;
    private long firstRepairedLine;
    private boolean sawUtf8;

    Utf8RepairStream(InputStream in, OptionSpeller speller) {
        this.in = in;
        this.speller = speller;
    }

    Optional<String> note() {
        return firstRepairedLine == 0
                ? Optional.empty()
                : Optional.of("line " + firstRepairedLine + " is not UTF-8, so such bytes were read as windows-1252;"
                        + " if names look wrong, give " + speller.spell(ReadOption.ENCODING));
    }

    private long line() {
        return Math.max(lineFeeds, carriageReturns) + 1;
    }

    @Override
    boolean produce() throws IOException {
        int kept = keptTo - keptFrom;
        System.arraycopy(bytes, keptFrom, bytes, 0, kept);
        int count;
        try {
            count = in.read(bytes, kept, CHUNK - kept);
        } catch (CharConversionException e) {
            throw ParseErrors.at(line(), String.valueOf(e.getMessage()));
        }
        keptTo = kept + Math.max(count, 0);
        check(keptTo, count < 0);
        return keptTo > 0;
    }

    private void check(int size, boolean last) {
        int copied = 0;
        repaired.reset();
        int at = skipAscii(0, size);
        while (at < size && (last || size - at >= LONGEST)) {
            int length = sequenceLength(at, size);
            if (length < 0 && sawUtf8) {
                throw ParseErrors.at(line(), "the file ends in the middle of a character; it may be cut off");
            }
            if (length > 0) {
                sawUtf8 = true;
            } else {
                firstRepairedLine = firstRepairedLine == 0 ? line() : firstRepairedLine;
                repaired.write(bytes, copied, at - copied);
                repaired.writeBytes(CodePage.AS_UTF8[bytes[at] & 0x7f]);
                copied = at + 1;
            }
            at = skipAscii(at + Math.max(length, 1), size);
        }
        keptFrom = at;
        if (copied == 0) {
            offer(bytes, at);
        } else {
            repaired.write(bytes, copied, at - copied);
            offer(repaired.toByteArray(), repaired.size());
        }
    }

    private int skipAscii(int from, int size) {
        int at = from;
        for (; at + Long.BYTES <= size; at += Long.BYTES) {
            long word = (long) WORDS.get(bytes, at);
            if (((word | (word - ONES)) & HIGH_BITS) != 0) {
                break;
            }
            lineFeeds += occurrences(word, '\n');
            carriageReturns += occurrences(word, '\r');
        }
        for (; at < size && bytes[at] >= 0; at++) {
            if (bytes[at] == 0) {
                throw ParseErrors.at(
                        line(),
                        "a zero byte; this is a binary or damaged file, or it needs "
                                + speller.spell(ReadOption.ENCODING));
            }
            lineFeeds += bytes[at] == '\n' ? 1 : 0;
            carriageReturns += bytes[at] == '\r' ? 1 : 0;
        }
        return at;
    }

    private static int occurrences(long asciiWord, char wanted) {
        return Long.bitCount(~((asciiWord ^ (wanted * ONES)) + ~HIGH_BITS) & HIGH_BITS);
    }

    /** The length of the well-formed sequence here (RFC 3629), 0 if there is none, or -1 if the bytes end inside it. */
    private int sequenceLength(int at, int size) {
        int lead = bytes[at] & 0xff;
        if (lead < 0xc2 || lead > 0xf4) {
            return 0;
        }
        int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        for (int i = 1; i < length; i++) {
            if (at + i == size) {
                return -1;
            }
            int next = bytes[at + i] & 0xff;
            int low = i == 1 && lead == 0xe0 ? 0xa0 : i == 1 && lead == 0xf0 ? 0x90 : 0x80;
            int high = i == 1 && lead == 0xed ? 0x9f : i == 1 && lead == 0xf4 ? 0x8f : 0xbf;
            if (next < low || next > high) {
                return 0;
            }
        }
        return length;
    }

    private static final class CodePage {
        static final byte[][] AS_UTF8 = new byte[0x80][];

        static {
            Charset windows = Charset.forName("windows-1252");
            for (int code = 0x80; code <= 0xff; code++) {
                String letter = new String(new byte[] {(byte) code}, windows);
                // The five unused codes keep their numbers, so that they stay distinct.
                AS_UTF8[code - 0x80] = (letter.charAt(0) == 0xfffd ? Character.toString(code) : letter).getBytes(UTF_8);
            }
        }
    }
}
