package foaf.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsCommandTest {
    @ParameterizedTest
    @CsvSource({"HOLDS, 0", "APPROXIMATE, 0", "CORRECTED, 0", "INCONCLUSIVE, 0", "FAILS, 1"})
    void onlyAFailedClaimFailsTheCommand(ClaimVerdict verdict, int code) {
        List<TestedClaim> claims =
                List.of(new TestedClaim("one", "", ClaimVerdict.HOLDS, ""), new TestedClaim("two", "", verdict, ""));
        assertThat(ClaimsCommand.exitCode(claims)).isEqualTo(code);
    }
}
