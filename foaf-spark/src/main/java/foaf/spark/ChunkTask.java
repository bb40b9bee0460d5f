package foaf.spark;

import foaf.core.BadInputException;
import foaf.core.Job;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * The executor's side: runs the pieces of one span. It stops early when they prove slower or bulkier than the driver
 * thought, as where a sweep moves on to larger networks. What a piece throws goes back as data, since it would be thrown
 * again on each of Spark's retries.
 */
final class ChunkTask extends AbstractFunction1<Iterator<Span>, Chunk> implements Serializable {
    private static final long serialVersionUID = 1;
    static final long MAX_NANOS = 4 * Schedule.TASK_NANOS;

    private final Broadcast<byte[]> job;
    private final long bytesEach;
    private final long maxBytes;

    ChunkTask(Broadcast<byte[]> job, long bytesEach, long maxBytes) {
        this.job = job;
        this.bytesEach = bytesEach;
        this.maxBytes = maxBytes;
    }

    @Override
    public Chunk apply(Iterator<Span> partition) {
        Span span = partition.next();
        // Fetching can fail for reasons that a retry cures, so that is left to Spark.
        byte[] sent = job.value();
        ByteArrayOutputStream results = new ByteArrayOutputStream();
        int done = 0;
        long nanos = 0;
        byte[] failure = null;
        try (ObjectOutputStream out = new ObjectOutputStream(results)) {
            Job<?> work = (Job<?>) Bytes.read(
                    sent, Objects.requireNonNull(Thread.currentThread().getContextClassLoader()));
            long began = System.nanoTime();
            do {
                out.writeObject(HeapShare.THIS_JVM.run(work, span.first() + done, bytesEach));
                done++;
                nanos = System.nanoTime() - began;
            } while (done < span.size() && nanos < MAX_NANOS && results.size() < maxBytes);
        } catch (IOException e) {
            failure = Bytes.of(Bytes.cannotTravel(e));
        } catch (UnsupportedClassVersionError e) {
            failure = Bytes.of(new BadInputException("an executor's Java is too old for a plug-in; compile it for Java "
                    + Runtime.version().feature() + " (" + e.getMessage() + ")"));
        } catch (RuntimeException | Error e) {
            failure = portable(e);
        }
        return new Chunk(span, done, nanos, results.toByteArray(), failure);
    }

    /** The exception itself, or its words and its trace if it holds something that cannot be serialized. */
    private static byte[] portable(Throwable thrown) {
        try {
            return Bytes.of(thrown);
        } catch (BadInputException unserializable) {
            RuntimeException copy = thrown instanceof BadInputException
                    ? new BadInputException(String.valueOf(thrown.getMessage()))
                    : new IllegalStateException(thrown.toString());
            copy.setStackTrace(thrown.getStackTrace());
            return Bytes.of(copy);
        }
    }
}
