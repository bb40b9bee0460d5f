package foaf.io.format.text;

import foaf.core.Runner;
import java.io.IOException;
import java.io.InputStream;

/** A stream that is made a chunk at a time. Closing it leaves its source open. */
abstract class ChunkStream extends InputStream {
    static final int CHUNK = 1 << 16;

    private byte[] chunk = {};
    private int at;
    private int end;
    private boolean ended;

    /** Calls {@link #offer} with the next chunk, which may be empty, or returns false at the end. */
    abstract boolean produce() throws IOException;

    final void offer(byte[] bytes, int length) {
        chunk = bytes;
        at = 0;
        end = length;
    }

    private boolean ready() throws IOException {
        while (at == end && !ended) {
            Runner.checkInterrupt();
            ended = !produce();
        }
        return at < end;
    }

    @Override
    public final int read() throws IOException {
        return ready() ? chunk[at++] & 0xff : -1;
    }

    @Override
    public final int read(byte[] into, int from, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!ready()) {
            return -1;
        }
        int count = Math.min(length, end - at);
        System.arraycopy(chunk, at, into, from, count);
        at += count;
        return count;
    }
}
