package foaf.core;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/** Does work that runs a rule, and gives it up with a {@link RuleException} when a step does not come back. */
record Watchdog(Duration patience) {
    /** A stuck thread cannot be stopped, so it is interrupted and left as a daemon. */
    <T> T supervise(Supplier<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> complete(result, work), "foaf-check");
        thread.setDaemon(true);
        thread.start();
        try {
            return result.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the check was interrupted");
        } finally {
            thread.interrupt();
        }
    }

    @SuppressWarnings("try") // The watch works by being open.
    private <T> void complete(CompletableFuture<T> result, Supplier<T> work) {
        try (StepWatch watch = StepWatch.open(patience, stall -> result.completeExceptionally(neverFinished(stall)))) {
            result.complete(work.get());
        } catch (Throwable e) {
            result.completeExceptionally(e);
        }
    }

    private RuleException neverFinished(StepWatch.Stall stall) {
        return new RuleException(
                stall.rule(),
                stall.newcomer(),
                new Violation("never finished: it still ran after " + patience.toMillis() + " ms"));
    }
}
