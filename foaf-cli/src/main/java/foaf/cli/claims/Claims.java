package foaf.cli.claims;

import foaf.cli.support.ClaimConverter;
import foaf.core.Runner;
import foaf.study.Paper;
import java.util.List;

/** Tests the statements of the paper. This is a facade for {@link Paper#testClaims}, which describes the tests. */
public final class Claims {
    private Claims() {}

    /** All claims, in a fixed order. The result depends on the seed alone. */
    public static List<Claim> test(long seed, Runner runner) {
        return Paper.builtIn().seed(seed).testClaims(runner).stream()
                .map(ClaimConverter::convert)
                .toList();
    }
}
