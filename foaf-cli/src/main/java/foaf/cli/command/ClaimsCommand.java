package foaf.cli.command;

import foaf.cli.claims.Claim;
import foaf.cli.claims.Claims;
import foaf.cli.claims.Verdict;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.ThreadsOption;
import foaf.io.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "claims",
        header = "Test each statement of the paper, and give a verdict.",
        description = {
            "Each statement is compared with exact recursions or with simulated networks. It holds, is approximate (with"
                    + " the measured error), is corrected (with the right form), is inconclusive, or fails. The exit"
                    + " code is 1 only if one fails."
        },
        footer = {"  foaf claims", "  foaf claims --seed 7 --json"})
final class ClaimsCommand extends FoafCommand {
    private static final int WIDTH = 100;

    @Option(names = "--seed", order = 90, paramLabel = "S", description = "The seed. Default: 1.")
    private long seed = 1;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    protected int run() throws IOException {
        List<Claim> claims = Claims.test(seed, threads.runner());
        print(() -> json(claims), () -> text(claims));
        return exitCode(claims);
    }

    static int exitCode(List<Claim> claims) {
        return count(claims, Verdict.FAILS) > 0 ? FAILED : DONE;
    }

    private static long count(List<Claim> claims, Verdict verdict) {
        return claims.stream().filter(claim -> claim.verdict() == verdict).count();
    }

    private Map<String, Object> json(List<Claim> claims) {
        Table table = new Table("id", "statement", "verdict", "evidence");
        claims.forEach(claim -> table.add(claim.id(), claim.statement(), claim.verdict(), claim.evidence()));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("seed", seed);
        json.put("claims", table);
        return json;
    }

    private String text(List<Claim> claims) {
        StringBuilder text = new StringBuilder();
        for (Claim claim : claims) {
            text.append(claim.id() + ": " + claim.verdict() + "\n")
                    .append(wrapped("  Paper:    ", claim.statement()))
                    .append(wrapped("  Evidence: ", claim.evidence()))
                    .append('\n');
        }
        StringJoiner totals = new StringJoiner(", ", claims.size() + " claims, seed " + seed + ": ", "\n");
        for (Verdict verdict : Verdict.values()) {
            totals.add(verdict + " " + count(claims, verdict));
        }
        return text.append(totals).toString();
    }

    private static String wrapped(String label, String words) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder(label);
        for (String word : words.split(" ", -1)) {
            if (line.length() + word.length() > WIDTH) {
                lines.append(line.toString().stripTrailing()).append('\n');
                line = new StringBuilder(" ".repeat(label.length()));
            }
            line.append(word).append(' ');
        }
        return lines + line.toString().stripTrailing() + "\n";
    }
}
