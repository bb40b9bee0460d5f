package foaf.spark;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one task did of its span. The results stay as bytes until their turn, since only foaf's class loader, and not
 * Spark's, knows the classes of plug-ins on the driver.
 *
 * @param done how many pieces, from the first of the span, have a result
 * @param nanos the time those took
 * @param failure what the piece after them threw, if it did
 */
record Chunk(Span span, int done, long nanos, byte[] results, byte @Nullable [] failure) implements Serializable {
    /** The pieces that the task did not get to. */
    Span rest() {
        return new Span(span.first() + done, span.end());
    }

    /** Hands the results to the sink. */
    @SuppressWarnings("unchecked")
    <T> void deliver(ClassLoader loader, Consumer<? super T> sink) {
        try (ObjectInputStream in = Bytes.reader(results, loader)) {
            for (int i = 0; i < done; i++) {
                sink.accept((T) in.readObject());
            }
        } catch (IOException | ClassNotFoundException e) {
            throw Bytes.cannotTravel(e);
        }
    }
}
