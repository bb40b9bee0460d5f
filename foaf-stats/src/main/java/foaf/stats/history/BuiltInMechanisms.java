package foaf.stats.history;

import foaf.core.Real;
import foaf.core.Rule;
import java.util.List;

/** The definitions of the built-in mechanisms. {@link CandidateWeights#of} picks a faster way to sum each. */
final class BuiltInMechanisms {
    static final List<Class<? extends Mechanism>> ALL = List.of(
            Uniform.class, Degree.class, Walk.class, Common.class, Recent.class, InDegree.class, Reciprocal.class);

    static boolean needsArcs(Mechanism mechanism) {
        return mechanism instanceof InDegree || mechanism instanceof Reciprocal;
    }

    @Rule(name = "uniform", summary = "Any candidate, with equal chance.")
    record Uniform() implements Mechanism {
        @Override
        public double weight(Snapshot now, int candidate) {
            return 1;
        }
    }

    @Rule(name = "degree", summary = "In proportion to degree^alpha.")
    record Degree(@Real(min = -5, max = 5, byDefault = "1") double alpha) implements DegreeMechanism {
        @Override
        public double weight(int degree) {
            return StrictMath.pow(degree, alpha);
        }
    }

    @Rule(name = "walk", summary = "A random neighbour of a random neighbour.")
    record Walk() implements LocalMechanism {
        @Override
        public double weight(Snapshot now, int candidate) {
            double sum = 0;
            for (int friend : now.commonFriends(candidate)) {
                sum += 1.0 / now.degree(friend);
            }
            return sum;
        }
    }

    @Rule(name = "common", summary = "In proportion to the number of common neighbours.")
    record Common() implements LocalMechanism {
        @Override
        public double weight(Snapshot now, int candidate) {
            return now.commonFriends(candidate).length;
        }
    }

    @Rule(name = "recent", summary = "Favours vertices that gained an edge recently.")
    record Recent() implements Mechanism {
        @Override
        public double weight(Snapshot now, int candidate) {
            return 1.0 / (now.event() - now.lastEvent(candidate));
        }
    }

    @Rule(name = "in-degree", summary = "In proportion to (in-degree + a)^alpha.")
    record InDegree(
            @Real(min = -5, max = 5, byDefault = "1") double alpha,
            @Real(min = 0.01, max = 100, byDefault = "1") double a)
            implements Mechanism {
        double weight(int inDegree) {
            return StrictMath.pow(inDegree + a, alpha);
        }

        @Override
        public double weight(Snapshot now, int candidate) {
            return weight(now.inDegree(candidate));
        }
    }

    @Rule(name = "reciprocal", summary = "Any candidate that points to the actor.")
    record Reciprocal() implements Mechanism {
        @Override
        public double weight(Snapshot now, int candidate) {
            return now.hasArc(candidate, now.actor()) ? 1 : 0;
        }
    }
}
