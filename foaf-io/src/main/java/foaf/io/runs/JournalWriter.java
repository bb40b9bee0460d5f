package foaf.io.runs;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * Appends records to a journal. A timer puts them on disk, since the next run may be hours away. After one failed write
 * nothing more is written: part of it may have arrived, and that torn record must stay the last.
 */
final class JournalWriter implements Closeable {
    private static final long SAVE_MILLIS = 1000;
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path path;
    private final FileOutputStream file;
    private final OutputStream buffer;
    private final Timer timer = new Timer("foaf-journal", true);
    private final Object saving = new Object();
    private boolean unsaved;
    private volatile @Nullable IOException failure;

    JournalWriter(Path path) throws IOException {
        this.path = path;
        file = new FileOutputStream(path.toFile(), true);
        buffer = new BufferedOutputStream(file, BUFFER_BYTES);
        TimerTask task = new TimerTask() {
            @Override
            public void run() {
                trySave();
            }
        };
        timer.schedule(task, SAVE_MILLIS, SAVE_MILLIS);
    }

    synchronized void append(byte[] record) throws IOException {
        rethrowFailure();
        try {
            buffer.write(record);
            unsaved = true;
        } catch (IOException e) {
            failure = e;
            rethrowFailure();
        }
    }

    /** Returns once all that was appended is on disk. */
    void save() throws IOException {
        trySave();
        rethrowFailure();
    }

    private void trySave() {
        // Appending goes on while the disk is waited for.
        synchronized (saving) {
            try {
                if (flush()) {
                    file.getFD().sync();
                }
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    private synchronized boolean flush() {
        if (!unsaved || failure != null) {
            return false;
        }
        try {
            buffer.flush();
            unsaved = false;
        } catch (IOException e) {
            failure = e;
        }
        return !unsaved;
    }

    private void rethrowFailure() throws IOException {
        IOException cause = failure;
        if (cause != null) {
            throw new IOException("cannot write " + path + ": " + cause.getMessage(), cause);
        }
    }

    @Override
    public void close() throws IOException {
        timer.cancel();
        try (file) {
            save();
        }
    }
}
