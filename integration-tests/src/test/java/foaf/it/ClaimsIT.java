package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ClaimsIT {
    private static List<String> withVerdict(Foaf.Result result, String verdict) {
        return ((List<?>) result.at("claims"))
                .stream()
                        .map(claim -> (Map<?, ?>) claim)
                        .filter(claim -> verdict.equals(claim.get("verdict")))
                        .map(claim -> (String) claim.get("id"))
                        .toList();
    }

    @Test
    void thePaperStandsApartFromItsKnownSlipsOnAnyNumberOfThreads() {
        Foaf.Result result = Foaf.run("claims", "--json", "--threads", 2);
        assertThat(withVerdict(result, "corrected"))
                .containsExactly(
                        "newcomer-degree",
                        "dense-edge-exponent",
                        "mean-degree",
                        "mean-field-equation",
                        "mean-field-exponent",
                        "triangle-bounds",
                        "triangle-equation");
        assertThat(withVerdict(result, "approximate")).containsExactly("mean-field-law", "target-triangles");
        assertThat(withVerdict(result, "holds")).hasSize(19);
        assertThat(Foaf.run("claims", "--json", "--threads", 1, "--seed", 1).out())
                .isEqualTo(result.out());
    }
}
