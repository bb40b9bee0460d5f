package foaf.study;

import java.util.Locale;

/** What the evidence says of a {@link TestedClaim}. It prints in lower case. */
public enum ClaimVerdict {
    /** The evidence agrees with the statement as printed. That is a test, and no proof. */
    HOLDS,
    /** The statement is an approximation, and the evidence gives its measured error. */
    APPROXIMATE,
    /** The printed form is refuted, and the right form, which the evidence gives, passes. */
    CORRECTED,
    /** A simulation disagrees by more than chance explains well, but too little to reject the statement. */
    INCONCLUSIVE,
    /** The evidence rejects the statement, and any correction of it. */
    FAILS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
