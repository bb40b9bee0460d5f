package foaf.core;

/** An edge of {@link Network#asGraph}. The older end has the lower number. */
public record Edge(int older, int younger) {
    /** Refuses ends that are out of order; {@link #between} takes them in either. */
    public Edge {
        if (older >= younger) {
            throw new BadInputException("an edge lists its lower end first, not " + older + ", " + younger);
        }
    }

    /** The edge between two different vertices, given in either order. */
    public static Edge between(int one, int other) {
        return new Edge(Math.min(one, other), Math.max(one, other));
    }
}
