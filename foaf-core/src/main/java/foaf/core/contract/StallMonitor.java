package foaf.core.contract;

import foaf.core.AttachmentRule;
import foaf.core.RuleType;
import foaf.core.StepWatch;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds rules that stay too long in one step, and mechanisms in one event, by polling. {@link StepWatch} is its public front.
 *
 * <p>Code that runs a rule registers a progress counter with {@link #track}. A daemon thread reads each counter 20
 * times in a timeout, and reports one that has not changed over that many polls. Counting polls, not time, means that a
 * pause of the whole process raises no alarm. Threads inherit the monitor of the thread that starts them, so it also
 * passes on their {@linkplain #note notes}.
 */
public final class StallMonitor implements AutoCloseable {
    public static final Duration STALL_TIMEOUT = Duration.ofSeconds(5);
    /** The position of a rule that is making its starting graph. */
    public static final int IN_START = -1;

    private static final int POLLS = 20;
    private static final InheritableThreadLocal<@Nullable StallMonitor> CURRENT = new InheritableThreadLocal<>();

    /** Code that has not moved on from a position, which for a rule is a newcomer or {@link #IN_START}. */
    public record Stall(String subject, String place, int position, Duration waited) {
        public String describe() {
            return subject + " has spent " + waited.toSeconds() + " s in " + place
                    + " and is still running; it is slow, or stuck in a loop";
        }
    }

    /** One use of a rule or a mechanism, watched until it is closed. */
    public static final class Activity implements AutoCloseable {
        private final @Nullable StallMonitor monitor = CURRENT.get();
        private final Supplier<String> subject;
        private final IntFunction<String> place;
        private final LongSupplier position;
        private long lastSeen = Long.MIN_VALUE;
        private long timesSeen;

        private Activity(Supplier<String> subject, IntFunction<String> place, LongSupplier position) {
            this.subject = subject;
            this.place = place;
            this.position = position;
        }

        @Override
        public void close() {
            if (monitor != null) {
                monitor.activities.remove(this);
            }
        }
    }

    private final @Nullable StallMonitor outer = CURRENT.get();
    private final Set<Activity> activities = ConcurrentHashMap.newKeySet();
    private final Duration interval;
    private final Consumer<Stall> listener;
    private final Consumer<String> notes;
    private final Set<String> noted = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean polling = new AtomicBoolean();
    private long pollsAllowed = POLLS;
    private volatile boolean closed;

    private StallMonitor(Duration timeout, Consumer<Stall> listener, Consumer<String> notes) {
        this.notes = notes;
        this.interval = Duration.ofNanos(timeout.toNanos() / POLLS);
        this.listener = listener;
    }

    public static StallMonitor open(Duration timeout, Consumer<Stall> listener) {
        return open(timeout, listener, note -> {});
    }

    public static StallMonitor open(Duration timeout, Consumer<Stall> listener, Consumer<String> notes) {
        StallMonitor monitor = new StallMonitor(timeout, listener, notes);
        CURRENT.set(monitor);
        return monitor;
    }

    public static boolean isOpen() {
        return CURRENT.get() != null;
    }

    /** Gives a line to this thread's monitor, if there is one that has not had it yet. */
    public static void note(String line) {
        StallMonitor monitor = CURRENT.get();
        if (monitor != null && !monitor.closed && monitor.noted.add(line)) {
            monitor.notes.accept(line);
        }
    }

    /** Shows a rule's position to this thread's monitor: the newcomer in its low 32 bits, and new at each call. */
    public static Activity track(AttachmentRule rule, LongSupplier position) {
        return track(
                () -> "rule " + RuleType.describe(rule),
                newcomer -> newcomer == IN_START ? "start()" : "the step that adds vertex " + newcomer,
                position);
    }

    /** The same for any code, with the words for it and for a position. */
    public static Activity track(Supplier<String> subject, IntFunction<String> place, LongSupplier position) {
        Activity activity = new Activity(subject, place, position);
        StallMonitor monitor = activity.monitor;
        if (monitor != null) {
            monitor.activities.add(activity);
            monitor.startPolling();
        }
        return activity;
    }

    private void startPolling() {
        if (polling.compareAndSet(false, true)) {
            Thread thread = new Thread(this::pollUntilClosed, "foaf-step-watch");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void pollUntilClosed() {
        while (!closed) {
            LockSupport.parkNanos(interval.toNanos());
            activities.forEach(this::poll);
        }
    }

    private void poll(Activity activity) {
        long position = activity.position.getAsLong();
        activity.timesSeen = position == activity.lastSeen ? activity.timesSeen + 1 : 0;
        activity.lastSeen = position;
        if (activity.timesSeen >= pollsAllowed && !closed) {
            listener.accept(new Stall(
                    activity.subject.get(),
                    activity.place.apply((int) position),
                    (int) position,
                    interval.multipliedBy(pollsAllowed)));
            pollsAllowed *= 2;
        }
    }

    /** Stops watching. Call it on the thread that opened the watch. */
    @Override
    public void close() {
        closed = true;
        CURRENT.set(outer);
    }
}
