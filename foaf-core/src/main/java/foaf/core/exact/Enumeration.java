package foaf.core.exact;

import foaf.core.AttachmentRule;
import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import foaf.core.contract.RuleFailure;
import foaf.core.contract.StallMonitor;
import java.util.Locale;

/**
 * Computes the distribution of a rule's networks by exhaustive enumeration, one newcomer at a time.
 *
 * <p>For each network G so far, the rule is replayed down every branch of its {@link ChoiceTree}. A branch's
 * probability is the product of those of its choices, and P(L | G) is the sum over the branches that make the set of
 * links L. Then
 *
 * <pre>
 * P(G + L) = P(G) P(L | G)
 * </pre>
 *
 * <p>Invariant: vertices are numbered by arrival and only newcomers make links, so G + L determines both G and L.
 * Networks that come from different G are therefore distinct, and are never merged.
 */
public final class Enumeration {
    private static final long MAX_BRANCHES_OF_A_STEP = 1 << 22;
    private static final int PILOT_SAMPLE = 64;

    private final AttachmentRule rule;
    private final int startSize;
    private final long maxBranches;
    private final long maxNetworks;
    private final BitGraph graph;
    private final ChoiceTree tree = new ChoiceTree();
    private final ReplayedStep step;
    private final CodeDistribution links = new CodeDistribution();
    private long replays;

    public Enumeration(AttachmentRule rule, Network start, long maxBranches, long maxNetworks) {
        this.rule = rule;
        this.startSize = start.vertices();
        this.maxBranches = maxBranches;
        this.maxNetworks = maxNetworks;
        graph = new BitGraph(start);
        step = new ReplayedStep(graph, tree);
    }

    /**
     * The probability of each network of this size, by its {@link BitGraph} code. The caller checks that the code fits.
     *
     * @throws TooLargeException if the work is projected to pass a budget, or passes twice the budget
     * @throws RuleFailure if the rule throws, misuses its step, or has a branch with no end
     */
    @SuppressWarnings("try")
    public CodeDistribution lawAt(int size) {
        CodeDistribution law = new CodeDistribution();
        law.append(0, 1);
        // The count of replays tells the monitor that the rule has returned, while the newcomer stays the same.
        try (StallMonitor.Activity activity =
                StallMonitor.track(rule, () -> replays << Integer.SIZE | graph.vertices())) {
            for (int vertices = startSize; vertices < size; vertices++) {
                requireWithinBudget(law, vertices, size);
                law = addNewcomer(law, vertices);
            }
        }
        return law;
    }

    /** Whether the rule chose by degree, and the law is that of one network with no edges. */
    public boolean failedToMakeFirstEdge(CodeDistribution law) {
        return step.choseByDegreeWithoutEdges() && law.size() == 1 && law.code(0) == 0;
    }

    /** Projects the cost from a sample of the networks, so that a hopeless request is refused before the work. */
    private void requireWithinBudget(CodeDistribution law, int vertices, int size) {
        int sampled = Math.min(PILOT_SAMPLE, law.size());
        Draws draws = Draws.of(0, vertices);
        double branchesEach = 0;
        double networksEach = 0;
        for (int i = 0; i < sampled && branchesEach * law.size() <= (double) maxBranches; i++) {
            int position = sampled == law.size() ? i : draws.nextInt(law.size());
            branchesEach += (double) replay(law.code(position), vertices) / sampled;
            networksEach += (double) links.size() / sampled;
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
        tree.restart();
        long limit = Math.min(maxBranches, MAX_BRANCHES_OF_A_STEP);
        for (long count = 1; count <= limit; count++) {
            try {
                replays++;
                step.begin();
                rule.attach(step);
                links.merge(step.links(), step.probability());
                if (!tree.advance()) {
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
