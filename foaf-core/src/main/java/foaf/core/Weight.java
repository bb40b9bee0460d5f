package foaf.core;

/**
 * How strongly a vertex attracts a choice, as declared by a {@link WeightedRule}.
 *
 * <p>It must be a pure function of what its argument shows. The engine keeps each value until the vertex changes, so a
 * weight that read the time, or anything else, would be out of date.
 */
@FunctionalInterface
public interface Weight {
    /** The weight of a vertex: finite, and 0 or more. One that rounding left at most 1e-9 below 0 counts as 0. */
    double of(Vertex vertex);

    /** What a weight may know of a vertex, during one call. Only the framework implements it, and it may gain methods. */
    interface Vertex {
        /** Its place in the order of arrival, from 0. */
        int number();

        int degree();

        int olderDegree();

        default int youngerDegree() {
            return degree() - olderDegree();
        }

        /** The number of vertices that it points to. Unless the rule is a {@link DirectedRule}, these are its older friends. */
        default int outDegree() {
            return olderDegree();
        }

        /** The number of vertices that point to it. Unless the rule is a {@link DirectedRule}, these are its younger friends. */
        default int inDegree() {
            return youngerDegree();
        }

        double trait(String name);
    }
}
