package foaf.stats.fit;

/** Ends the fit of one candidate, and leaves the others to go on. */
final class Unfittable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean tooDense;

    Unfittable(String reason, boolean tooDense) {
        super(reason);
        this.tooDense = tooDense;
    }

    static Unfittable tooDense() {
        return new Unfittable("its networks have several times the edges of this one", true);
    }

    boolean isTooDense() {
        return tooDense;
    }
}
