package foaf.stats.history;

import foaf.core.Draws;

/**
 * The weights of {@code recent}: 1/a for a vertex whose last link was made a events ago. Every age a changes at every
 * event, so summing the weights directly would take time in the number of vertices. Instead 1/a is approximated by a
 * sum of exponentials:
 *
 * <pre>
 * 1/a = ∫ exp(s − a·e^s) ds ≈ Σ_j c_j r_j^a,    c_j = h·e^(s_j),  r_j = exp(−e^(s_j))
 * </pre>
 *
 * <p>This is the trapezoid rule with the step h. About 70 terms give a relative error below 1e-11 at every age. For
 * each term, the sum of r^a over all vertices is updated by one multiplication an event, and a correction for the
 * event's two ends.
 */
final class RecentWeights extends CandidateWeights {
    private static final double STEP = 0.32;
    /** The largest decay rate e^s. Terms with higher rates are below 1e-12 even at age 1. */
    private static final double MAX_RATE = 32;
    /** Terms for which a·e^s is below this at every age hardly decay, and are merged into one with their mean rate. */
    private static final double MERGED_BELOW = 3e-4;
    /**
     * If the candidates have less than this fraction of the weight of all vertices, subtraction would magnify the error
     * of the approximation, so their weights are summed directly.
     */
    private static final double LEAST_FRACTION = 1e-3;

    private static final int LOW_BITS = 9;
    private static final int LOW_AGES = 1 << LOW_BITS;

    private final double[] coefficients;
    /** Tables of powers. For each term, r^a is {@code lowPowers[a % LOW_AGES] * highPowers[a / LOW_AGES]}. */
    private final double[][] lowPowers;

    private final double[][] highPowers;
    /** For each term, the sum of r^a over all vertices, with ages as of the next event. */
    private final double[] sums;

    private final HubSums<FriendAges> ofHubs = new HubSums<>(
            now,
            capacity -> new FriendAges(),
            index -> now.excludedFriend(index) < 0 ? Double.NaN : now.lastEvent(now.excludedFriend(index)));

    /** The same sums over some friends, whose values are their last events. */
    private final class FriendAges implements HubSums.FriendSum {
        private final double[] own = new double[sums.length];
        private int event = now.event();

        double[] current() {
            int gap = now.event() - event;
            event = now.event();
            for (int term = 0; gap > 0 && term < own.length; term++) {
                own[term] *= lowPowers[gap & (LOW_AGES - 1)][term] * highPowers[gap >> LOW_BITS][term];
            }
            return own;
        }

        @Override
        public void replace(int index, double old, double value) {
            add(current(), (int) value, Double.isNaN(value) ? 0 : 1);
            add(own, (int) old, Double.isNaN(old) ? 0 : -1);
        }
    }

    RecentWeights(Mechanism mechanism, Snapshot now, int events) {
        super(mechanism, now);
        int terms = 2 + (int) (StrictMath.log(MAX_RATE * (events + 1) / MERGED_BELOW) / STEP);
        coefficients = new double[terms];
        double[] ratios = new double[terms];
        double q = StrictMath.exp(-STEP);
        for (int term = 0; term < terms; term++) {
            double rate = MAX_RATE * StrictMath.exp(-STEP * term);
            boolean merged = term == terms - 1;
            coefficients[term] = STEP * rate / (merged ? 1 - q : 1);
            ratios[term] = StrictMath.exp(-rate / (merged ? 1 + q : 1));
        }
        lowPowers = powers(ratios, LOW_AGES + 1);
        highPowers = powers(lowPowers[LOW_AGES], (events >> LOW_BITS) + 1);
        sums = new double[terms];
    }

    /** Tiny powers become 0, since subnormal numbers are slow. */
    private static double[][] powers(double[] bases, int count) {
        double[][] powers = new double[count][bases.length];
        for (int exponent = 0; exponent < count; exponent++) {
            for (int term = 0; term < bases.length; term++) {
                double power = exponent == 0 ? 1 : powers[exponent - 1][term] * bases[term];
                powers[exponent][term] = power < 1e-100 ? 0 : power;
            }
        }
        return powers;
    }

    @Override
    double total() {
        double all = weightOf(sums);
        int actor = now.actor();
        FriendAges kept = ofHubs.ofActor();
        double total = kept == null ? all : all - weightOf(kept.current());
        for (int i = actor < now.vertices() ? -1 : 0; i < (kept == null ? now.outDegree(actor) : 0); i++) {
            total -= 1.0 / (now.event() - now.lastEvent(i < 0 ? actor : now.outNeighbour(actor, i)));
        }
        return total > LEAST_FRACTION * all ? total : super.total();
    }

    private double weightOf(double[] powerSums) {
        double weight = 0;
        for (int term = 0; term < powerSums.length; term++) {
            weight += coefficients[term] * powerSums[term];
        }
        return weight;
    }

    @Override
    void beforeLink(int vertex) {
        remove(now.actor());
        remove(vertex);
        double[] ratios = lowPowers[1];
        for (int term = 0; term < sums.length; term++) {
            sums[term] = (sums[term] + 2) * ratios[term];
        }
    }

    @Override
    boolean drawsFromSums() {
        return false;
    }

    private void remove(int vertex) {
        if (vertex < now.vertices()) {
            add(sums, now.lastEvent(vertex), -1);
        }
    }

    private void add(double[] powerSums, int lastEvent, int sign) {
        int age = now.event() - lastEvent;
        double[] low = lowPowers[age & (LOW_AGES - 1)];
        double[] high = highPowers[age >> LOW_BITS];
        for (int term = 0; term < powerSums.length; term++) {
            powerSums[term] += sign * low[term] * high[term];
        }
    }

    /**
     * Samples by rejection. It proposes an age a with probability in proportion to 1/a, and one end of the event that
     * long ago. It accepts that vertex if it is a candidate and has had no link since. The running sums are not used,
     * since they are wrong once a synthetic history has skipped an event.
     */
    @Override
    int draw(Draws draws) {
        int octaves = Integer.SIZE - Integer.numberOfLeadingZeros(now.event());
        for (int attempt = 0; attempt < 4 * ATTEMPTS; attempt++) {
            int least = 1 << draws.nextInt(octaves);
            int age = least + draws.nextInt(least);
            if (age <= now.event() && draws.nextInt(age) < least) {
                int event = now.event() - age;
                int vertex = now.activity.end(2 * event + draws.nextInt(2));
                if (now.lastEvent(vertex) == event && now.isCandidate(vertex)) {
                    return vertex;
                }
            }
        }
        return new CandidateWeights(mechanism, now).draw(draws);
    }
}
