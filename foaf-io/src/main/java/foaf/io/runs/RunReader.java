package foaf.io.runs;

import foaf.core.BadInputException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Streams the runs of a folder in the order that they were stored, as far as they are intact. It changes nothing and
 * takes no lock, so the folder may be read-only or still being written.
 */
public final class RunReader implements Closeable {
    private final Path file;
    private final InputStream in;
    private final int measures;
    private long position;
    private long intactBytes;
    private boolean damaged;

    private RunReader(Path file, InputStream in, int measures, long intactBytes) {
        this.file = file;
        this.in = in;
        this.measures = measures;
        this.intactBytes = intactBytes;
    }

    public static RunReader open(Path folder, Manifest manifest) throws IOException {
        Path file = folder.resolve(Journal.FILE);
        byte[] header = Journal.header(manifest);
        InputStream in = Files.exists(file) ? Files.newInputStream(file) : InputStream.nullInputStream();
        try {
            // A journal that is missing, or ends inside its header, holds no runs.
            byte[] found = in.readNBytes(header.length);
            if (!Arrays.equals(found, Arrays.copyOf(header, found.length))) {
                throw new BadInputException(file + " does not belong to the " + Manifest.FILE
                        + " beside it: one of them was edited, damaged or replaced."
                        + " Restore it, or move the journal away to do its runs again");
            }
            int measures = manifest.experiment().measures().size();
            return new RunReader(
                    file, new BufferedInputStream(in), measures, found.length == header.length ? header.length : 0);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** The number of intact runs in a folder that has this manifest. It {@linkplain #open opens} and reads them all. */
    public static long count(Path folder, Manifest manifest) throws IOException {
        try (RunReader reader = open(folder, manifest)) {
            return reader.skipAll();
        }
    }

    public StoredRun next() throws IOException {
        ByteBuffer payload = payload();
        if (payload == null) {
            throw new IOException(file + " is damaged or cut short after " + position + " runs");
        }
        return Journal.decode(payload, measures);
    }

    /** Reads to the end of the intact runs, and returns how many there are in all. */
    long skipAll() throws IOException {
        ByteBuffer payload;
        do {
            payload = payload();
        } while (payload != null);
        return position;
    }

    /** The length of the header and the runs read so far; 0 if there is no whole header. */
    long intactBytes() {
        return intactBytes;
    }

    /** Whether reading stopped at wrong bytes, and not just at the end of the file. */
    boolean metDamage() {
        return damaged;
    }

    private @Nullable ByteBuffer payload() throws IOException {
        ByteBuffer lengths = ByteBuffer.wrap(in.readNBytes(Journal.LENGTH_BYTES));
        if (damaged || lengths.limit() < Journal.LENGTH_BYTES) {
            return null;
        }
        int length = lengths.getInt();
        damaged = length < 0 || length > Integer.MAX_VALUE - Journal.FRAME_BYTES || lengths.getInt() != ~length;
        if (damaged) {
            return null;
        }
        byte[] rest = in.readNBytes(length + Integer.BYTES);
        if (rest.length < length + Integer.BYTES) {
            return null;
        }
        ByteBuffer payload = ByteBuffer.wrap(rest);
        damaged = payload.getInt(length) != Journal.checksum(position, rest, 0, length);
        if (damaged) {
            return null;
        }
        position++;
        intactBytes += Journal.FRAME_BYTES + length;
        return payload.limit(length);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
