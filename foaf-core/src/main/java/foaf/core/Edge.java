package foaf.core;

/**
 * An edge of {@link Network#asGraph}.
 *
 * @param older the end with the lower number
 * @param younger the end with the higher number
 */
public record Edge(int older, int younger) {
    /**
     * An edge with its ends in order; {@link #between} takes them in either.
     *
     * @throws BadInputException unless {@code older} is below {@code younger}
     */
    public Edge {
        if (older >= younger) {
            throw new BadInputException("an edge lists its lower end first, not " + older + ", " + younger);
        }
    }

    /**
     * The edge between two vertices, given in either order.
     *
     * @throws BadInputException if they are the same vertex
     */
    public static Edge between(int one, int other) {
        return new Edge(Math.min(one, other), Math.max(one, other));
    }
}
