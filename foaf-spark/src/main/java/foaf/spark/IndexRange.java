package foaf.spark;

import java.io.Serializable;

/** The pieces of a job from {@code first} up to, but not including, {@code end}. */
record IndexRange(long first, long end) implements Serializable {
    long size() {
        return end - first;
    }
}
