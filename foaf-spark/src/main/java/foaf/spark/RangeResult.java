package foaf.spark;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The results of one task, for the first part or all of its range. They stay serialized until they are delivered, since
 * on the driver only foaf's class loader, and not Spark's, knows the classes of plug-ins.
 *
 * @param done how many pieces, from the first of the range, have a result
 * @param nanos the time those took
 * @param failure what the piece after them threw, if it did
 */
record RangeResult(IndexRange range, int done, long nanos, byte[] results, byte @Nullable [] failure)
        implements Serializable {
    /** The pieces that the task did not get to. */
    IndexRange rest() {
        return new IndexRange(range.first() + done, range.end());
    }

    @SuppressWarnings("unchecked")
    <T> void deliver(ClassLoader loader, Consumer<? super T> sink) {
        try (ObjectInputStream in = JavaSerialization.reader(results, loader)) {
            for (int i = 0; i < done; i++) {
                sink.accept((T) in.readObject());
            }
        } catch (IOException | ClassNotFoundException e) {
            throw JavaSerialization.notTransferable(e);
        }
    }
}
