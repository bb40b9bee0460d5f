package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.study.ClaimVerdict;
import foaf.study.Paper;
import foaf.study.TestedClaim;
import foaf.study.report.PaperDocuments;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

    @Mixin
    private SeedOption.Fixed seed;

    @Mixin
    private ThreadsOption threads;

    @Inject
    private Paper paper;

    @Override
    public int run(Console console) throws IOException {
        List<TestedClaim> claims = paper.seed(seed.value()).testClaims(threads.runner());
        console.print(PaperDocuments.claims(claims, seed.value()));
        return exitCode(claims);
    }

    static int exitCode(List<TestedClaim> claims) {
        return claims.stream().anyMatch(claim -> claim.verdict() == ClaimVerdict.FAILS) ? FAILED : DONE;
    }
}
