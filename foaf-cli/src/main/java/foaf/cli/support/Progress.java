package foaf.cli.support;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** One line that says how much is done and how long the rest will take. Closing it wipes the line. */
public final class Progress implements AutoCloseable {
    private static final long REDRAW_NANOS = 250_000_000;

    private final Consumer<String> screen;
    private final String unit;
    private final long total;
    private final LongSupplier clock;
    private final long began;
    private long lastDrawn;
    private long done;
    private int width;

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

    public synchronized void advance(long pieces) {
        done += pieces;
        long now = clock.getAsLong();
        if (now - lastDrawn >= REDRAW_NANOS && done > 0) {
            lastDrawn = now;
            long left = Math.round((double) (now - began) / 1e9 * (double) Math.max(0, total - done) / (double) done);
            draw(String.format(
                    Locale.ROOT,
                    "%,d of %,d %s, about %d:%02d:%02d left",
                    done,
                    total,
                    unit,
                    left / 3600,
                    left / 60 % 60,
                    left % 60));
        }
    }

    private void draw(String line) {
        screen.accept("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        width = line.length();
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            draw("");
        }
    }
}
