package foaf.core.exact;

import foaf.core.AttachmentRule;
import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.contract.Declarations;
import foaf.core.contract.StallMonitor;

/**
 * Computes the distribution of a rule's networks by exhaustive enumeration, one newcomer at a time. Each state G so far
 * branches on the newcomer's traits, and then by its {@link StepLaw}:
 *
 * <pre>
 * P(G') = Σ_G P(G) P(G' | G)
 * </pre>
 */
final class Enumeration {
    private static final int PILOT_SAMPLE = 64;
    private static final int COST_OF_A_BIRTH = 20;
    private static final int MAX_ASSIGNMENTS = 1 << 20;

    private final AttachmentRule rule;
    private final Network start;
    private final Network base;
    private final Declarations declared;
    private final LawLimits limits;
    private final WorkBudget budget;
    private final double threshold;
    private final ReplayState state;
    private final StepLaw step;
    private double cutOff;

    /** With a threshold of 0 no branch is cut off. With any other, the caller sets the budget's limit. */
    Enumeration(AttachmentRule rule, Network start, LawLimits limits, WorkBudget budget, double threshold) {
        this.rule = rule;
        this.start = start;
        this.limits = limits;
        this.budget = budget;
        this.threshold = threshold;
        declared = Declarations.of(rule);
        base = declared.evolves() ? Network.complete(0) : start;
        state = new ReplayState(declared, new BitGraph(base, codesArcs()), budget);
        step = new StepLaw(rule, state);
    }

    /** Only the whole tree puts off its {@link FinalLoops}, since a threshold applies to single branches. */
    EnumeratedLaw lawAt(int size) {
        try {
            return lawAt(size, threshold == 0);
        } catch (FinalLoops.CannotPutOff e) {
            return new Enumeration(rule, start, limits, budget, threshold).lawAt(size, false);
        }
    }

    @SuppressWarnings("try")
    private EnumeratedLaw lawAt(int size, boolean putOffLoops) {
        CodeDistribution law = new CodeDistribution();
        law.append(state.graph.encode(start), 0, 1);
        // The work done tells the monitor that the rule has returned, while the newcomer stays the same.
        try (StallMonitor.Activity activity =
                StallMonitor.track(rule, () -> budget.spent() << Integer.SIZE | state.newcomer)) {
            renewBudget();
            for (int vertex = 0; vertex < start.vertices(); vertex++) {
                law = withTraitsOf(vertex, law);
            }
            for (int newcomer = start.vertices(), before = law.size(); newcomer < size; newcomer++) {
                law = withTraitsOf(newcomer, law);
                state.finalLoops = putOffLoops ? new FinalLoops(rule, budget) : null;
                if (threshold == 0) {
                    requireWithinBudget(law, newcomer, size, (double) law.size() / before);
                }
                before = law.size();
                law = afterStep(newcomer, law);
            }
        }
        return new EnumeratedLaw(
                base, codesArcs(), size, declared.traits(), state.assignments, law, cutOff, state.choseWithoutEdges);
    }

    private boolean codesArcs() {
        return declared.evolves() && declared.directed();
    }

    private void renewBudget() {
        if (threshold == 0) {
            budget.allow(2 * limits.work());
        }
    }

    private CodeDistribution withTraitsOf(int vertex, CodeDistribution before) {
        CodeDistribution law = before;
        for (int index = 0; index < declared.traits().size(); index++) {
            Trait trait = declared.traits().get(index);
            TraitColumn given = vertex < start.vertices() ? Declarations.givenBy(start, trait) : null;
            int values = given != null ? 1 : trait.probabilities().size();
            CodeDistribution next = new CodeDistribution();
            for (int position = 0; position < law.size(); position++) {
                for (int value = 0; value < values; value++) {
                    double chance = given != null ? 1 : trait.probabilities().get(value);
                    if (chance > 0) {
                        int traits = state.assignments.with(
                                law.traits(position), index, vertex, given != null ? given.value(vertex) : value);
                        next.append(law.code(position), traits, law.probability(position) * chance);
                    }
                }
                budget.spend((long) COST_OF_A_BIRTH * values);
                requireRoom(next);
            }
            law = next;
        }
        return law;
    }

    /** Projects the cost from a sample of the networks, so that a hopeless request is refused before the work. */
    private void requireWithinBudget(CodeDistribution law, int newcomer, int size, double lastGrowth) {
        renewBudget();
        int sampled = Math.min(PILOT_SAMPLE, law.size());
        Draws draws = Draws.of(0, newcomer);
        double workEach = 0;
        double networksEach = 0;
        for (int i = 0; i < sampled && workEach * law.size() <= (double) limits.work(); i++) {
            long spent = budget.spent();
            step.explore(law, sampled == law.size() ? i : draws.nextInt(law.size()), newcomer, 0);
            workEach += (double) (budget.spent() - spent) / sampled;
            networksEach += (double) step.size() / sampled;
        }
        // The networks of an evolving rule merge, so only the steps already taken show how their number grows.
        double growth = Math.max(1, declared.evolves() ? lastGrowth : networksEach);
        // Later steps have more vertices to choose from, so this is on the low side.
        double beforeLast = law.size() * StrictMath.pow(growth, size - newcomer - 1.0);
        if (beforeLast * growth > (double) limits.networks()) {
            throw budget.refusal(beforeLast * growth, "networks", limits.networks());
        }
        if (beforeLast * workEach > (double) limits.work()) {
            throw budget.refusal(beforeLast * workEach, "branches", limits.work());
        }
    }

    private CodeDistribution afterStep(int newcomer, CodeDistribution law) {
        renewBudget();
        CodeDistribution next = new CodeDistribution();
        for (int position = 0; position < law.size(); position++) {
            requireRoom(next);
            double probability = law.probability(position);
            step.explore(law, position, newcomer, threshold == 0 ? 0 : threshold / probability);
            step.addTo(next, probability);
            cutOff += probability * step.cutOff();
        }
        cutOff += step.finishLoops(next);
        requireRoom(next);
        return next;
    }

    private void requireRoom(CodeDistribution law) {
        if (law.size() > 2 * limits.networks()) {
            throw budget.refusal(law.size(), "networks", limits.networks());
        }
        if (state.assignments.size() > MAX_ASSIGNMENTS) {
            throw budget.refusal(state.assignments.size(), "assignments of traits", MAX_ASSIGNMENTS);
        }
    }
}
