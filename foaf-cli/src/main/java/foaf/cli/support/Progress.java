package foaf.cli.support;

import foaf.study.Monitor;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One line that says how much is done and how long the rest will take. Closing it, or Ctrl-C, wipes the line. */
final class Progress implements AutoCloseable {
    private static final long REDRAW_NANOS = 250_000_000;

    private final Consumer<String> screen;
    private final String unit;
    private final long total;
    private final LongSupplier clock;
    private final long began;
    private long lastDrawn;
    private int width;
    private boolean closed;
    private @Nullable Thread shutdownHook;

    Progress(Consumer<String> screen, String unit, long total) {
        this(screen, unit, total, System::nanoTime);
    }

    Progress(Consumer<String> screen, String unit, long total, LongSupplier clock) {
        this.screen = screen;
        this.unit = unit;
        this.total = total;
        this.clock = clock;
        began = clock.getAsLong();
        lastDrawn = began;
    }

    synchronized void update(long done) {
        long now = clock.getAsLong();
        if (now - lastDrawn >= REDRAW_NANOS && done > 0 && !closed && wipeOnExit()) {
            lastDrawn = now;
            long left = Math.round((double) (now - began) / 1e9 * (double) Math.max(0, total - done) / (double) done);
            String count = unit.equals(Monitor.PERCENT)
                    ? done + "% done"
                    : String.format(Locale.ROOT, "%,d of %,d %s", done, total, unit);
            draw(String.format(
                    Locale.ROOT, "%s, about %d:%02d:%02d left", count, left / 3600, left / 60 % 60, left % 60));
        }
    }

    /** Arranges to wipe the line if a signal ends the process. False if the process is already exiting. */
    private boolean wipeOnExit() {
        if (shutdownHook == null) {
            Thread hook = new Thread(this::wipe);
            try {
                Runtime.getRuntime().addShutdownHook(hook);
            } catch (IllegalStateException exiting) {
                return false;
            }
            shutdownHook = hook;
        }
        return true;
    }

    private void draw(String line) {
        screen.accept("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        width = line.length();
    }

    /** Work goes on while the process exits, so nothing may be drawn after this. */
    private synchronized void wipe() {
        closed = true;
        if (width > 0) {
            draw("");
        }
    }

    @Override
    public synchronized void close() {
        wipe();
        try {
            if (shutdownHook != null) {
                Runtime.getRuntime().removeShutdownHook(shutdownHook);
            }
        } catch (IllegalStateException exiting) {
            // The hook has nothing left to wipe.
        }
    }
}
