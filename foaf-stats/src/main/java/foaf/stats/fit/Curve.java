package foaf.stats.fit;

import java.util.Locale;

/** The curves on which networks are compared. All but the in- and out-degrees are those of the skeleton. */
public enum Curve {
    /** The fraction of vertices with degree k or more. */
    DEGREE,
    IN_DEGREE,
    OUT_DEGREE,

    /** The mean local clustering of the vertices of degree k. */
    CLUSTERING,

    /** The fraction of edges whose ends have k common friends. */
    SHARED_PARTNERS,

    /** The fraction of the joined pairs of vertices that are at distance k. */
    DISTANCE,

    /** The fraction of vertices with core number k. */
    CORE;

    /** Its name in JSON and CSV, such as {@code shared_partners}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
