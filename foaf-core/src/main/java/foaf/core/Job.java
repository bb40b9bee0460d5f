package foaf.core;

import java.io.Serializable;

/**
 * Numbered, independent pieces of work for a {@link Runner}, such as the replicates of a growth. The result must depend
 * on the index alone. On a cluster the job, all that it captures, and its results are serialized.
 */
@FunctionalInterface
public interface Job<T> extends Serializable {
    T run(long index);
}
