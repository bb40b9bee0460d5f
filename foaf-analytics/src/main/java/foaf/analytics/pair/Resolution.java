package foaf.analytics.pair;

import foaf.core.Network;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The spacing in degree and in time of the finer of the two grids. It is chosen from an estimate of the work, and not
 * by timing, so a request gets the same answer on every machine.
 *
 * @param wholeDegrees every integer up to this degree is a node
 * @param growth how fast the spacing of the nodes grows from there
 * @param shortestStage the length in ln t of the first time steps; later ones are longer, as the influence of the
 *     starting graph fades
 */
record Resolution(int wholeDegrees, double growth, double shortestStage) {
    private static final double LONGEST_OVER_SHORTEST = 12;
    private static final double GROWTH_PER_WEIGHT = 0.045;
    private static final double LEAST_GROWTH = 0.003;
    private static final int FEWEST_WHOLE_DEGREES = 64;
    private static final int MOST_STARTING_NODES = 400;

    /** A cap on the active nodes in the estimate of work. Hardly any tail needs more. */
    private static final int MOST_NODES = 700;

    /** The budget, in time steps times cells of the largest matrix. It is about a second of work. */
    private static final double BUDGET = 5e7;

    /**
     * The discretisation error is proportional to growth/m, so the growth is set from the mean-field estimate of m. A
     * light tail then needs about as many nodes as a heavy one.
     */
    static Resolution forLimit(LinkLaw law) {
        double weight = meanField(law);
        return new Resolution(
                FEWEST_WHOLE_DEGREES, Math.max(LEAST_GROWTH, GROWTH_PER_WEIGHT * weight * Math.sqrt(2 * weight)), 0);
    }

    /**
     * The finest resolution within the budget. Fine steps matter because the oldest vertices form a narrow peak in the
     * tail, which coarse steps blur.
     */
    static Resolution forSize(LinkLaw law, Network start, long n) {
        int hub = IntStream.range(0, start.vertices()).map(start::degree).max().orElseThrow();
        double growth = forLimit(law).growth();
        while (new DegreeGrid(FEWEST_WHOLE_DEGREES, growth, hub).size() > MOST_STARTING_NODES) {
            growth *= 1.1;
        }
        double span = StrictMath.log((double) n / start.vertices());
        double reach = Math.min((double) n, (2.0 * hub + 50 + 4 * span) * StrictMath.exp(meanField(law) * span));
        for (Resolution resolution : List.of(
                new Resolution(256, growth, 0.005),
                new Resolution(128, growth, 0.005),
                new Resolution(FEWEST_WHOLE_DEGREES, growth, 0.005),
                new Resolution(FEWEST_WHOLE_DEGREES, growth, 0.01))) {
            if (resolution.work(law, span, reach) <= BUDGET) {
                return resolution;
            }
        }
        Resolution coarse = new Resolution(FEWEST_WHOLE_DEGREES, growth, 0.02);
        return coarse.work(law, span, reach) <= 3 * BUDGET
                ? coarse
                : new Resolution(FEWEST_WHOLE_DEGREES, growth, 0.04);
    }

    private static double meanField(LinkLaw law) {
        double links = law.q() * law.nq();
        return Math.min(law.q(), links / (2 * (law.p() + links)));
    }

    /** The length in ln t of a stage that begins this long after the start. */
    double stage(double age) {
        return shortestStage * Math.min(LONGEST_OVER_SHORTEST, Math.max(1, age));
    }

    private double work(LinkLaw law, double span, double reach) {
        int stages = 0;
        for (double age = 0; age < span; age += stage(age)) {
            stages++;
        }
        DegreeGrid grid = new DegreeGrid(wholeDegrees, growth, reach);
        double nodes = Math.min(MOST_NODES, grid.size());
        // The products that give the new pairs cost about a quarter of a cell for each entry of a table.
        double entries = new LinkTables(law, grid).entries();
        return stages * nodes * (nodes + entries / 4);
    }
}
