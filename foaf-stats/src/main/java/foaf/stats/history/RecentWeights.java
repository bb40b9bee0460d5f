package foaf.stats.history;

import foaf.core.Draws;

/**
 * The weights of {@code recent}, whose total changes in every term at every event.
 *
 * <p>1/a is the integral of exp(s − a·e^s) over all s. The trapezoid rule turns that into about 70 terms c·r^a, with a
 * relative error below 1e-11 for each age a. The sum of r^a over all vertices then takes one multiplication an event,
 * and a correction for the two vertices of the event.
 */
final class RecentWeights extends CandidateWeights {
    private static final double STEP = 0.32;
    /** The largest e^s; the terms beyond are below 1e-12 even at age 1. */
    private static final double FASTEST = 32;
    /** Terms whose a·e^s stays below this for all ages are merged into one with their mean rate. */
    private static final double SLOWEST = 3e-4;
    /** Below this share of the sum over all vertices, the candidates' total is summed one by one. */
    private static final double LEAST_SHARE = 1e-3;

    private static final int LOW_BITS = 9;
    private static final int LOW_AGES = 1 << LOW_BITS;

    private final double[] coefficients;
    /** r^a is the product of a row of each: one for the low bits of a, and one for the rest. */
    private final double[][] lowPowers;

    private final double[][] highPowers;
    /** For each term, the sum of r^a over all vertices, with ages as of the next event. */
    private final double[] sums;
    /** The two ends of each event so far. */
    private final int[] ends;

    RecentWeights(Mechanism mechanism, Snapshot now, int events) {
        super(mechanism, now);
        int terms = 2 + (int) (StrictMath.log(FASTEST * (events + 1) / SLOWEST) / STEP);
        coefficients = new double[terms];
        double[] ratios = new double[terms];
        double q = StrictMath.exp(-STEP);
        for (int term = 0; term < terms; term++) {
            double rate = FASTEST * StrictMath.exp(-STEP * term);
            boolean merged = term == terms - 1;
            coefficients[term] = STEP * rate / (merged ? 1 - q : 1);
            ratios[term] = StrictMath.exp(-rate / (merged ? 1 + q : 1));
        }
        lowPowers = powers(ratios, LOW_AGES + 1);
        highPowers = powers(lowPowers[LOW_AGES], (events >> LOW_BITS) + 1);
        sums = new double[terms];
        ends = new int[2 * events];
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
        double all = 0;
        for (int term = 0; term < sums.length; term++) {
            all += coefficients[term] * sums[term];
        }
        int actor = now.actor();
        double total = all;
        for (int i = actor < now.vertices() ? -1 : 0; i < now.degree(actor); i++) {
            total -= 1.0 / (now.event() - now.lastEvent(i < 0 ? actor : now.friend(actor, i)));
        }
        return total > LEAST_SHARE * all ? total : super.total();
    }

    @Override
    void beforeLink(int vertex) {
        ends[2 * now.event()] = now.actor();
        ends[2 * now.event() + 1] = vertex;
        remove(now.actor());
        remove(vertex);
        double[] ratios = lowPowers[1];
        for (int term = 0; term < sums.length; term++) {
            sums[term] = (sums[term] + 2) * ratios[term];
        }
    }

    private void remove(int vertex) {
        if (vertex < now.vertices()) {
            int age = now.event() - now.lastEvent(vertex);
            double[] low = lowPowers[age & (LOW_AGES - 1)];
            double[] high = highPowers[age >> LOW_BITS];
            for (int term = 0; term < sums.length; term++) {
                sums[term] -= low[term] * high[term];
            }
        }
    }

    /**
     * Proposes an end of the event a steps back with a chance in proportion to 1/a, and keeps it if that was its last.
     * This uses no running sum, so it also holds in a look-alike that has skipped an event.
     */
    @Override
    int draw(Draws draws) {
        int octaves = Integer.SIZE - Integer.numberOfLeadingZeros(now.event());
        for (int attempt = 0; attempt < 4 * ATTEMPTS; attempt++) {
            int least = 1 << draws.nextInt(octaves);
            int age = least + draws.nextInt(least);
            if (age <= now.event() && draws.nextInt(age) < least) {
                int event = now.event() - age;
                int vertex = ends[2 * event + draws.nextInt(2)];
                if (now.lastEvent(vertex) == event && now.isCandidate(vertex)) {
                    return vertex;
                }
            }
        }
        return new CandidateWeights(mechanism, now).draw(draws);
    }
}
