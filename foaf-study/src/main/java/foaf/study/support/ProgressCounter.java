package foaf.study.support;

import foaf.study.Monitor;

/** Counts the finished pieces of one stage of work, on any thread, and tells a monitor. */
public final class ProgressCounter {
    private final Monitor monitor;
    private final String unit;
    private final long total;
    private long done;

    public ProgressCounter(Monitor monitor, String unit, long total) {
        this.monitor = monitor;
        this.unit = unit;
        this.total = total;
        monitor.progress(unit, 0, total);
    }

    public synchronized void advance() {
        monitor.progress(unit, ++done, total);
    }

    /** Tells the monitor only if this is more than was done. */
    public synchronized void advanceTo(long reached) {
        if (reached > done) {
            done = reached;
            monitor.progress(unit, done, total);
        }
    }
}
