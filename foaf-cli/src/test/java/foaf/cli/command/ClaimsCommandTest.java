package foaf.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.cli.claims.Claim;
import foaf.cli.claims.Verdict;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsCommandTest {
    @ParameterizedTest
    @CsvSource({"HOLDS, 0", "APPROXIMATE, 0", "CORRECTED, 0", "INCONCLUSIVE, 0", "FAILS, 1"})
    void onlyAFailedClaimFailsTheCommand(Verdict verdict, int code) {
        List<Claim> claims = List.of(new Claim("one", "", Verdict.HOLDS, ""), new Claim("two", "", verdict, ""));
        assertThat(ClaimsCommand.exitCode(claims)).isEqualTo(code);
    }
}
