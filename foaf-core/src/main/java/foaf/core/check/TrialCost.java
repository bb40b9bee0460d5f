package foaf.core.check;

import foaf.core.Growth;
import foaf.core.engine.CounterBasedRng;
import foaf.core.engine.Engine;
import foaf.core.engine.SizeGuard;

/** The edges and draws of one trial run, by which the checks keep themselves to seconds without a clock. */
record TrialCost(long edges, long draws) {
    /** The seed is fixed, so that the trials have the same size whatever seed is checked. */
    static TrialCost of(Growth growth, int size) {
        CounterBasedRng rng = new CounterBasedRng(1, 0);
        SizeGuard guard = new SizeGuard(growth.rule(), size, Long.MAX_VALUE);
        try {
            Engine engine = Engine.of(growth.rule(), growth.start(), size, rng, guard);
            engine.monitored(each -> each.grow(1));
            return new TrialCost(engine.adjacency().edges() - growth.start().edges(), rng.drawnInAll());
        } catch (OutOfMemoryError e) {
            throw guard.exhausted(growth.start());
        }
    }

    /** How many such runs stay within a number of draws, between two bounds. */
    int affordableRuns(long budget, int least, int most) {
        return (int) Math.max(least, Math.min(most, budget / (1 + draws)));
    }
}
