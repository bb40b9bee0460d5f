package foaf.cli.claims;

import java.io.Serializable;

/**
 * One statement of the paper, tested.
 *
 * @param id a short name that stays the same from release to release
 * @param statement what the paper says
 * @param verdict what follows from the evidence
 * @param evidence what was computed, in words and numbers
 */
public record Claim(String id, String statement, Verdict verdict, String evidence) implements Serializable {}
