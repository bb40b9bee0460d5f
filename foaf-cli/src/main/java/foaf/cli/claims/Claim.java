package foaf.cli.claims;

import java.io.Serializable;

/** One statement of the paper, tested. Its short id stays the same from release to release. */
public record Claim(String id, String statement, Verdict verdict, String evidence) implements Serializable {}
