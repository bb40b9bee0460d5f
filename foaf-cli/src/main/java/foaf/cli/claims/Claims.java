package foaf.cli.claims;

import foaf.core.Runner;
import java.util.List;
import java.util.function.Function;

/**
 * Tests the statements of Lo, Levens and Sumpter, <i>Properties of the 'friend of a friend' model for network
 * generation</i>, against exact recursions and against networks grown by the engine.
 *
 * <pre>{@code
 * for (Claim claim : Claims.test(1, Runner.local())) {
 *     System.out.println(claim.id() + ": " + claim.verdict());
 * }
 * }</pre>
 *
 * <p>A simulated mean fails at 6 standard errors from its exact value, and a simulated law at the distance that the
 * Dvoretzky-Kiefer-Wolfowitz inequality gives a chance of 2e-9. There are fewer than 50 such comparisons, so the nominal
 * chance that a seed makes any true claim fail is below 1e-7.
 */
public final class Claims {
    /** Claims that rest on the same computation are tested together. */
    private static final List<Function<Lab, List<Claim>>> GROUPS = List.of(
            GeneratorClaims::test,
            StationaryClaims::test,
            RegimeClaims::test,
            MeanFieldClaims::test,
            TriangleClaims::test,
            ClusteringClaims::test);

    private Claims() {}

    /** All claims, in a fixed order. The result depends on the seed alone. */
    public static List<Claim> test(long seed, Runner runner) {
        Lab lab = new Lab(seed);
        return runner.map(GROUPS.size(), group -> GROUPS.get((int) group).apply(lab)).stream()
                .flatMap(List::stream)
                .toList();
    }
}
