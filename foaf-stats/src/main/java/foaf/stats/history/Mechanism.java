package foaf.stats.history;

import foaf.core.Rule;

/**
 * A model of how an actor chooses the vertex to link to: with probability in proportion to a weight of each candidate,
 * or uniformly if all weights are 0. The candidates are the vertices that exist before the event, other than the actor
 * and its neighbours, or in a directed history those that it points to.
 *
 * <p>Write it as a record under {@link Rule}, whose components are its parameters. It must keep no state, since it is
 * called from many threads.
 *
 * <pre>{@code
 * @Rule(name = "newest", summary = "Choose vertices that joined lately.")
 * public record Newest(@Real(min = 0, max = 3, byDefault = "1") double power) implements Mechanism {
 *     public double weight(Snapshot now, int candidate) {
 *         return StrictMath.pow(now.event() - now.firstEvent(candidate), -power);
 *     }
 * }
 * }</pre>
 *
 * <p>This general form is evaluated for every candidate of every choice. A {@link LocalMechanism} or a
 * {@link DegreeMechanism} is much quicker.
 */
public interface Mechanism {
    double weight(Snapshot now, int candidate);
}
