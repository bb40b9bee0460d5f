package foaf.stats.history;

import foaf.core.BadInputException;
import foaf.core.Declaration;
import foaf.core.Draws;
import foaf.core.UndirectedException;
import foaf.core.contract.RuleFailure;
import foaf.core.contract.StallMonitor;
import foaf.stats.DegreeKind;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * The weights that one mechanism gives the candidates, as a history is replayed. This class follows the definition, and
 * evaluates the mechanism for every candidate. Its subclasses compute the same totals and sample from the same
 * distribution faster, for particular kinds of mechanism.
 */
class CandidateWeights {
    /** The most attempts at rejection sampling, after which a slower method that cannot fail takes over. */
    static final int ATTEMPTS = 64;

    static final int NOBODY = -1;

    final Mechanism mechanism;
    final Snapshot now;

    CandidateWeights(Mechanism mechanism, Snapshot now) {
        this.mechanism = mechanism;
        this.now = now;
    }

    static CandidateWeights of(Mechanism mechanism, Snapshot now) {
        if (now.arcs == null && BuiltInMechanisms.needsArcs(mechanism)) {
            throw new UndirectedException(name(mechanism));
        } else if (mechanism instanceof BuiltInMechanisms.InDegree byInDegree) {
            return new DegreeWeights(mechanism, DegreeKind.IN, byInDegree::weight, now, now.maxVertices());
        } else if (mechanism instanceof BuiltInMechanisms.Reciprocal) {
            return new ReciprocalWeights(mechanism, now);
        } else if (mechanism instanceof BuiltInMechanisms.Uniform) {
            return new UniformWeights(mechanism, now);
        } else if (mechanism instanceof BuiltInMechanisms.Recent) {
            return new RecentWeights(mechanism, now, now.maxEvents());
        } else if (mechanism instanceof BuiltInMechanisms.Walk || mechanism instanceof BuiltInMechanisms.Common) {
            return new TriangleWeights((LocalMechanism) mechanism, now, now.maxEvents());
        } else if (mechanism instanceof DegreeMechanism byDegree) {
            return new DegreeWeights(mechanism, DegreeKind.UNDIRECTED, byDegree::weight, now, now.maxVertices());
        } else if (mechanism instanceof LocalMechanism local) {
            return new LocalWeights(local, now);
        }
        return new CandidateWeights(mechanism, now);
    }

    /** The probability of a candidate divided by its probability under a uniform choice; 1 if all weights are 0. */
    final double ratioToUniform(int candidate) {
        double total = total();
        if (!Double.isFinite(total)) {
            throw new BadInputException(place() + "gave weights whose sum is too large for a double; scale them down");
        }
        return total == 0 ? 1 : weight(candidate) / total * now.candidates();
    }

    double weight(int candidate) {
        try {
            return checked(mechanism.weight(now, candidate), "vertex", candidate);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw failure(e);
        }
    }

    /** The sum over all candidates, which is exactly 0 only if each weight is. */
    double total() {
        double total = 0;
        for (int vertex = 0; vertex < now.vertices(); vertex++) {
            total += now.isCandidate(vertex) ? weight(vertex) : 0;
        }
        return total;
    }

    /** Samples a candidate in proportion to its weight, or uniformly if all are 0. There must be a candidate. */
    int draw(Draws draws) {
        double left = draws.nextDouble() * total();
        int last = NOBODY;
        for (int vertex = 0; vertex < now.vertices() && left >= 0; vertex++) {
            double weight = now.isCandidate(vertex) ? weight(vertex) : 0;
            if (weight > 0) {
                last = vertex;
                left -= weight;
            }
        }
        return last == NOBODY ? drawUniformly(draws, now::isCandidate) : last;
    }

    /** Called just before the actor is linked to this vertex, so that a subclass can update its running sums. */
    void beforeLink(int vertex) {}

    /** Whether {@link #draw} relies on those sums, as {@link #total} does. */
    boolean drawsFromSums() {
        return true;
    }

    /** Samples uniformly among the allowed vertices, by rejection. At least one must be allowed. */
    final int drawUniformly(Draws draws, IntPredicate allowed) {
        int vertex;
        do {
            vertex = draws.nextInt(now.vertices());
        } while (!allowed.test(vertex));
        return vertex;
    }

    /** Returns the weight if it is finite and not negative. The other arguments name its place in the error. */
    final double checked(double weight, String kind, int number) {
        if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
            String whom = number == NOBODY ? "" : " " + (kind.equals("vertex") ? now.name(number) : number);
            throw new BadInputException(
                    place() + "gave " + weight + " to " + kind + whom + "; a weight must be finite and not negative");
        }
        return weight;
    }

    /** Wraps an exception from the mechanism's code in one that names the mechanism, the event and the source line. */
    final BadInputException failure(Throwable thrown) {
        if (thrown instanceof BadInputException known
                && String.valueOf(known.getMessage()).startsWith(place())) {
            return known;
        }
        return new BadInputException(place() + RuleFailure.explain(mechanism.getClass(), thrown), thrown);
    }

    private String place() {
        return name(mechanism) + ", in event " + now.event() + ", ";
    }

    private static String name(Mechanism mechanism) {
        return "mechanism " + Declaration.<Mechanism>of(mechanism.getClass()).describe(mechanism);
    }

    /** Registers a replay with any open {@link foaf.core.StepWatch}, which names the mechanism if it stalls. */
    static StallMonitor.Activity watch(Supplier<Mechanism> running, Snapshot now) {
        return StallMonitor.track(() -> name(running.get()), event -> "event " + Math.max(0, event), now::event);
    }
}
