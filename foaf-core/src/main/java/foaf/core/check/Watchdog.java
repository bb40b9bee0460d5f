package foaf.core.check;

import com.google.common.base.Throwables;
import foaf.core.AttachmentRule;
import foaf.core.contract.ContractViolation;
import foaf.core.contract.RuleFailure;
import foaf.core.contract.StallMonitor;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/** Does work that runs a rule, and gives it up with a {@link RuleFailure} when a step does not come back. */
record Watchdog(AttachmentRule rule, Duration timeout) {
    /** A stuck thread cannot be stopped, so it is interrupted and left as a daemon. */
    <T> T supervise(Supplier<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> complete(result, work), "foaf-check");
        thread.setDaemon(true);
        thread.start();
        try {
            return result.get();
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the check was interrupted");
        } finally {
            thread.interrupt();
        }
    }

    @SuppressWarnings("try") // The monitor works by being open.
    private <T> void complete(CompletableFuture<T> result, Supplier<T> work) {
        try (StallMonitor monitor =
                StallMonitor.open(timeout, stall -> result.completeExceptionally(neverFinished(stall)))) {
            result.complete(work.get());
        } catch (Throwable e) {
            result.completeExceptionally(e);
        }
    }

    private RuleFailure neverFinished(StallMonitor.Stall stall) {
        return RuleFailure.inStep(
                rule,
                stall.position(),
                new ContractViolation("never finished: it still ran after " + timeout.toMillis() + " ms"));
    }
}
