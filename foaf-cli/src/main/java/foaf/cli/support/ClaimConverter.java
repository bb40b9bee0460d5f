package foaf.cli.support;

import foaf.cli.claims.Claim;
import foaf.cli.claims.Verdict;
import foaf.study.TestedClaim;

/** Gives a claim of foaf-study the type that release 1.0.0 exported from this module. */
public final class ClaimConverter {
    public static Claim convert(TestedClaim claim) {
        return new Claim(
                claim.id(), claim.statement(), Verdict.valueOf(claim.verdict().name()), claim.evidence());
    }
}
