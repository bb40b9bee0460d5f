package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.CommonArguments;
import foaf.cli.support.Console;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.ThreadsOption;
import foaf.io.Table;
import foaf.study.ClaimVerdict;
import foaf.study.Paper;
import foaf.study.TestedClaim;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

final class ClaimsCommand implements FoafCommand<ClaimsCommand.ClaimsArguments> {
    @Command(
            name = "claims",
            header = "Test each statement of the paper, and give a verdict.",
            description = {
                "Each statement is compared with exact recursions or with simulated networks. It holds, is approximate (with"
                        + " the measured error), is corrected (with the right form), is inconclusive, or fails. The exit"
                        + " code is 1 only if one fails."
            },
            footer = {"  foaf claims", "  foaf claims --seed 7 --json"})
    static final class ClaimsArguments extends CommonArguments {

        @Option(names = "--seed", order = 90, paramLabel = "S", description = "The seed. Default: 1.")
        private long seed = 1;

        @Mixin
        private ThreadsOption threads;
    }

    private static final int WIDTH = 100;

    private final Paper paper;

    @Inject
    ClaimsCommand(Paper paper) {
        this.paper = paper;
    }

    @Override
    public int run(ClaimsArguments args, Console console) throws IOException {
        List<TestedClaim> claims = paper.seed(args.seed).testClaims(args.threads.runner());
        console.print(() -> json(claims, args.seed), () -> text(claims, args.seed));
        return exitCode(claims);
    }

    static int exitCode(List<TestedClaim> claims) {
        return count(claims, ClaimVerdict.FAILS) > 0 ? FAILED : DONE;
    }

    private static long count(List<TestedClaim> claims, ClaimVerdict verdict) {
        return claims.stream().filter(claim -> claim.verdict() == verdict).count();
    }

    private static Map<String, Object> json(List<TestedClaim> claims, long seed) {
        Table table = new Table("id", "statement", "verdict", "evidence");
        claims.forEach(claim -> table.add(claim.id(), claim.statement(), claim.verdict(), claim.evidence()));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("seed", seed);
        json.put("claims", table);
        return json;
    }

    private static String text(List<TestedClaim> claims, long seed) {
        StringBuilder text = new StringBuilder();
        for (TestedClaim claim : claims) {
            text.append(claim.id() + ": " + claim.verdict() + "\n")
                    .append(wrapped("  Paper:    ", claim.statement()))
                    .append(wrapped("  Evidence: ", claim.evidence()))
                    .append('\n');
        }
        StringJoiner totals = new StringJoiner(", ", claims.size() + " claims, seed " + seed + ": ", "\n");
        for (ClaimVerdict verdict : ClaimVerdict.values()) {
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
