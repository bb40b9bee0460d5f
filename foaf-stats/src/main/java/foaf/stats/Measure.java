package foaf.stats;

import java.io.Serializable;

/**
 * One number that describes a network. Once bound with {@link StatsModule#bindMeasure}, it is reported wherever the
 * built-in measures are. It reads a trait with {@code measurements.network().trait(name)}. It must keep no state, since it is called from many threads and may be sent to a cluster.
 */
public interface Measure extends Serializable {
    /** Its key in JSON and its column in CSV: a letter, then letters, digits, {@code _} or {@code -}. */
    String name();

    /** Its value for a network, or NaN if it is undefined there. */
    double of(Measurements measurements);
}
