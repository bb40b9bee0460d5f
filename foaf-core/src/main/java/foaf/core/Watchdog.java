package foaf.core;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** A rule that passes each step on to another, and notices when that one does not come back. */
final class Watchdog implements AttachmentRule {
    private static final long serialVersionUID = 1;
    private static final int POLLS = 20;
    private static final long OUTSIDE = -1;

    /** Where one thread is: a count of its steps in the high half, and the newcomer in the low half. */
    private static final class Position {
        final AtomicLong now = new AtomicLong(OUTSIDE);
        long steps;
        long lastSeen = OUTSIDE;
        int timesSeen;
    }

    private final AttachmentRule rule;
    private final Duration patience;
    private final transient List<Position> positions = new CopyOnWriteArrayList<>();

    @SuppressWarnings("ThreadLocalUsage") // Each watchdog has its own threads.
    private final transient ThreadLocal<Position> own = ThreadLocal.withInitial(() -> {
        Position position = new Position();
        positions.add(position);
        return position;
    });

    Watchdog(AttachmentRule rule, Duration patience) {
        this.rule = rule;
        this.patience = patience;
    }

    /** The rule behind a watchdog, or any other rule itself. */
    static AttachmentRule unwrap(AttachmentRule rule) {
        return rule instanceof Watchdog watchdog ? watchdog.rule : rule;
    }

    @Override
    public void attach(Step step) {
        Position position = own.get();
        position.now.lazySet(++position.steps << Integer.SIZE | step.vertices());
        try {
            rule.attach(step);
        } finally {
            position.now.lazySet(OUTSIDE);
        }
    }

    /** Does work that runs this rule. A stuck thread cannot be stopped, so it is interrupted and left as a daemon. */
    <T> T supervise(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "foaf-check");
        thread.setDaemon(true);
        thread.start();
        try {
            while (true) {
                try {
                    return task.get(patience.toNanos() / POLLS, TimeUnit.NANOSECONDS);
                } catch (TimeoutException e) {
                    positions.forEach(this::requireMoving);
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the check was interrupted");
        } finally {
            task.cancel(true);
        }
    }

    private void requireMoving(Position position) {
        long now = position.now.get();
        position.timesSeen = now != OUTSIDE && now == position.lastSeen ? position.timesSeen + 1 : 0;
        position.lastSeen = now;
        if (position.timesSeen >= POLLS) {
            throw new RuleException(
                    rule,
                    (int) now,
                    new Violation("never finished: it still ran after " + patience.toMillis() + " ms"));
        }
    }
}
