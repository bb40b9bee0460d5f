package foaf.core.exact;

import foaf.core.AttachmentRule;
import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import foaf.core.contract.RuleFailure;
import foaf.core.contract.StallMonitor;
import java.util.Locale;

/** Replays a rule down every branch, one newcomer at a time, merging the branches that end in the same network. */
public final class Enumeration {
    private static final long MAX_BRANCHES_OF_A_STEP = 1 << 22;
    private static final int PROBES = 64;

    private final AttachmentRule rule;
    private final int startSize;
    private final long maxBranches;
    private final long maxNetworks;
    private final BitGraph graph;
    private final ChoiceTree branches = new ChoiceTree();
    private final ReplayedStep step;
    private final CodeDistribution links = new CodeDistribution();
    private long replays;

    public Enumeration(AttachmentRule rule, Network start, long maxBranches, long maxNetworks) {
        this.rule = rule;
        this.startSize = start.vertices();
        this.maxBranches = maxBranches;
        this.maxNetworks = maxNetworks;
        graph = new BitGraph(start);
        step = new ReplayedStep(graph, branches);
    }

    @SuppressWarnings("try")
    public CodeDistribution lawAt(int size) {
        CodeDistribution law = new CodeDistribution();
        law.append(0, 1);
        try (StallMonitor.Activity watched =
                StallMonitor.track(rule, () -> replays << Integer.SIZE | graph.vertices())) {
            for (int vertices = startSize; vertices < size; vertices++) {
                requireAffordable(law, vertices, size);
                law = addNewcomer(law, vertices);
            }
        }
        return law;
    }

    /** Whether the rule chose by degree, and the law is that of one network with no edges. */
    public boolean isStuckWithoutEdges(CodeDistribution law) {
        return step.lackedDegrees() && law.size() == 1 && law.code(0) == 0;
    }

    /** Projects the cost from a sample of the networks, so that a hopeless request is refused before the work. */
    private void requireAffordable(CodeDistribution law, int vertices, int size) {
        int probes = Math.min(PROBES, law.size());
        Draws draws = Draws.of(0, vertices);
        double branchesEach = 0;
        double networksEach = 0;
        for (int probe = 0; probe < probes && branchesEach * law.size() <= (double) maxBranches; probe++) {
            int position = probes == law.size() ? probe : draws.nextInt(law.size());
            branchesEach += (double) replay(law.code(position), vertices) / probes;
            networksEach += (double) links.size() / probes;
        }
        // Later steps have more vertices to choose from, so this is on the low side.
        double beforeLast = law.size() * StrictMath.pow(Math.max(1, networksEach), size - vertices - 1.0);
        if (beforeLast * networksEach > (double) maxNetworks) {
            throw refusal(beforeLast * networksEach, "networks", maxNetworks);
        }
        if (beforeLast * branchesEach > (double) maxBranches) {
            throw refusal(beforeLast * branchesEach, "branches", maxBranches);
        }
    }

    private CodeDistribution addNewcomer(CodeDistribution law, int vertices) {
        CodeDistribution next = new CodeDistribution();
        long shift = BitGraph.codeBits(startSize, vertices);
        long replayed = 0;
        for (int position = 0; position < law.size(); position++) {
            replayed += replay(law.code(position), vertices);
            if (replayed > 2 * maxBranches) {
                throw refusal((double) replayed, "branches", maxBranches);
            }
            if (next.size() > 2 * maxNetworks) {
                throw refusal(next.size(), "networks", maxNetworks);
            }
            for (int i = 0; i < links.size(); i++) {
                next.append(
                        law.code(position) | links.code(i) << shift, law.probability(position) * links.probability(i));
            }
        }
        return next;
    }

    /** Fills {@link #links} with the law of one newcomer's links, and returns the number of branches. */
    private long replay(long code, int vertices) {
        graph.decode(code, vertices);
        links.clear();
        branches.restart();
        long limit = Math.min(maxBranches, MAX_BRANCHES_OF_A_STEP);
        for (long count = 1; count <= limit; count++) {
            try {
                replays++;
                step.begin();
                rule.attach(step);
                links.merge(step.links(), step.probability());
                if (!branches.advance()) {
                    return count;
                }
            } catch (RuntimeException | Error e) {
                throw RuleFailure.inStep(rule, vertices, e);
            }
        }
        throw refusal((double) limit, "branches in one step", limit);
    }

    private TooLargeException refusal(double needed, String what, long budget) {
        return new TooLargeException(String.format(
                Locale.ROOT,
                "the exact law of %s needs about %.2g %s or more, past the budget of %,d; use a smaller n, or simulate",
                RuleType.describe(rule),
                needed,
                what,
                budget));
    }
}
