package foaf.study.claims;

import foaf.core.Runner;
import foaf.study.TestedClaim;
import java.util.List;
import java.util.function.Function;

/** The claims in groups, each of which rests on one computation. */
public final class ClaimGroups {
    private static final List<Function<SystemUnderTest, List<TestedClaim>>> GROUPS = List.of(
            GeneratorClaims::test,
            StationaryClaims::test,
            RegimeClaims::test,
            MeanFieldClaims::test,
            TriangleClaims::test,
            ClusteringClaims::test,
            SmallPClaims::test);

    public static List<TestedClaim> testAll(long seed, Runner runner) {
        SystemUnderTest system = new SystemUnderTest(seed);
        return runner.map(GROUPS.size(), group -> GROUPS.get((int) group).apply(system)).stream()
                .flatMap(List::stream)
                .toList();
    }
}
