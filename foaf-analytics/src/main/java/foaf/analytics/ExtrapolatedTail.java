package foaf.analytics;

/**
 * Continues a table of shares as a pure power law.
 *
 * @param from the last degree of the table
 * @param lastShare the share of that degree
 * @param mass the share of all higher degrees
 */
record ExtrapolatedTail(int from, double lastShare, double mass, double exponent)
        implements StationaryLaw.AnalyticTail {
    @Override
    public double share(long degree) {
        return lastShare * StrictMath.pow(from / (double) degree, exponent);
    }

    @Override
    public double shareAbove(long degree) {
        return degree == from ? mass : mass * StrictMath.pow((from + 0.5) / ((double) degree + 0.5), exponent - 1);
    }
}
