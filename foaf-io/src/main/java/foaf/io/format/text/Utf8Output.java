package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.Runner;
import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 output that writes numbers without making strings. */
public final class Utf8Output {
    private static final int INT_DIGITS = 10;

    private final OutputStream out;
    private final byte[] buffer = new byte[ChunkStream.CHUNK];
    private int used;

    public Utf8Output(OutputStream out) {
        this.out = out;
    }

    public Utf8Output put(char ascii) throws IOException {
        makeRoom(1);
        buffer[used++] = (byte) ascii;
        return this;
    }

    public Utf8Output put(String text) throws IOException {
        return put(text.getBytes(UTF_8));
    }

    public Utf8Output put(byte[] bytes) throws IOException {
        makeRoom(bytes.length);
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, used, bytes.length);
            used += bytes.length;
        }
        return this;
    }

    public Utf8Output number(int value) throws IOException {
        makeRoom(INT_DIGITS);
        int digits = 1;
        for (long power = 10; power <= value; power *= 10) {
            digits++;
        }
        int rest = value;
        for (int at = used + digits - 1; at >= used; at--) {
            int tens = rest / 10;
            buffer[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        used += digits;
        return this;
    }

    private void makeRoom(int bytes) throws IOException {
        if (used + bytes > buffer.length) {
            flushBuffer();
        }
    }

    public void flushBuffer() throws IOException {
        Runner.checkInterrupt();
        out.write(buffer, 0, used);
        used = 0;
    }
}
