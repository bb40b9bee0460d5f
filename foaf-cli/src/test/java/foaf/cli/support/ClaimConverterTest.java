package foaf.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.cli.claims.Claim;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import org.junit.jupiter.api.Test;

class ClaimConverterTest {
    @Test
    void everyVerdictHasItsReleasedTwin() {
        for (ClaimVerdict verdict : ClaimVerdict.values()) {
            Claim claim = ClaimConverter.convert(new TestedClaim("id", "statement", verdict, "evidence"));
            assertThat(claim.toString())
                    .isEqualTo("Claim[id=id, statement=statement, verdict=" + verdict + ", evidence=evidence]");
        }
    }
}
