package foaf.analytics;

/** The limit of the expected degree distribution as the network grows without end. It has a share for every degree. */
public final class StationaryLaw {
    /** The law from some degree on, in closed form and up to a constant factor. */
    interface Tail {
        double share(long degree);

        double shareAbove(long degree);

        double exponent();
    }

    private final double[] head;
    private final double[] above;
    private final Tail tail;
    private final double total;
    private final double meanDegree;
    private final boolean exact;

    /** Takes over the shares of the first degrees, which are on the scale of the tail that follows them. */
    StationaryLaw(double[] head, Tail tail, double meanDegree, boolean exact) {
        this.head = head;
        this.tail = tail;
        this.meanDegree = meanDegree;
        this.exact = exact;
        above = new double[head.length];
        double sum = tail.shareAbove(head.length - 1L);
        for (int k = head.length - 1; k >= 0; k--) {
            above[k] = sum;
            sum += head[k];
        }
        total = sum;
    }

    /** Whether this is the true limit, and not that of a mean-field equation. */
    public boolean exact() {
        return exact;
    }

    /** The share of vertices that have this degree. */
    public double share(long degree) {
        return degree < 0 ? 0 : (degree < head.length ? head[(int) degree] : tail.share(degree)) / total;
    }

    /** The share of vertices that have a higher degree than this. */
    public double shareAbove(long degree) {
        return degree < 0 ? 1 : (degree < head.length ? above[(int) degree] : tail.shareAbove(degree)) / total;
    }

    /** The γ for which the shares fall as k^-γ, or infinity if they fall faster than any power. */
    public double exponent() {
        return tail.exponent();
    }

    /** The mean of the law, which is infinite if the exponent is 2 or less. */
    public double meanDegree() {
        return meanDegree;
    }

    /** The least power of two, or 2^62, above which lies no more than this share. */
    long reach(double share) {
        long degree = 1;
        while (shareAbove(degree) > share && degree < 1L << 62) {
            degree *= 2;
        }
        return degree;
    }

    @Override
    public String toString() {
        return "StationaryLaw[" + (exact ? "exact" : "approximate") + ", exponent=" + exponent() + "]";
    }
}
