package foaf.stats.history;

/**
 * A mechanism that tells apart only the candidates that share a friend with the actor. {@link #weight} is asked about
 * those alone, so a choice costs the number of paths of two steps from the actor, whatever the size of the network.
 */
public interface LocalMechanism extends Mechanism {
    /** The weight of each candidate that shares no friend with the actor. */
    default double strangerWeight() {
        return 0;
    }
}
