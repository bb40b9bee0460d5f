package foaf.study;

import java.io.Serializable;

/** One statement of the paper, tested. Its short id stays the same from release to release. */
public record TestedClaim(String id, String statement, ClaimVerdict verdict, String evidence) implements Serializable {}
