package foaf.stats.fit;

/** A transformation under which a statistic is roughly normal, with a spread that changes slowly. */
enum Transform {
    /** ln(1 + |x|) with the sign of x, which is a logarithm for large counts and hardly changes a small share. */
    LOG,
    SQRT,
    IDENTITY;

    double apply(double value) {
        return switch (this) {
            case LOG -> Math.copySign(StrictMath.log1p(Math.abs(value)), value);
            case SQRT -> Math.sqrt(value);
            case IDENTITY -> value;
        };
    }
}
