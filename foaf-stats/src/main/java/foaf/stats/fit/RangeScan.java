package foaf.stats.fit;

import foaf.core.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/** Finds starting points for the local searches, from one run at each point of a Halton sequence. */
record RangeScan(Candidate candidate, Observation observed, Simulator simulator) {
    private static final int BATCH = 16;
    private static final int MAX_INFEASIBLE_BATCHES = 16;
    private static final int LATTICE = 32;
    private static final int MAX_FREE_PARAMETERS = 40;

    /** Two points are neighbours if each position differs by at most this many times the mean spacing of the scan. */
    private static final double NEAR_SPACINGS = 1.5;

    private static final double MAX_NEAR = 0.35;

    /** The offsets from an end of a range that the scan also tries: 2^-7, 2^-9, and so on. */
    private static final List<Double> NEAR_END =
            IntStream.range(0, 7).mapToObj(i -> Math.scalb(1.0, -7 - 2 * i)).toList();

    /** A fall in the distance too large to be the noise of one run. It equals a residual of half a scale. */
    private static final double MIN_REDUCTION = 16;

    /** The local minima of the scan, best first. */
    List<GaussNewtonSearch> starts(BooleanSupplier affordable) {
        int free = candidate.freeParameters();
        if (free > MAX_FREE_PARAMETERS) {
            throw new UnfittableException("it has more than " + MAX_FREE_PARAMETERS + " free parameters", false);
        }
        HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(Math.max(1, free));
        List<GaussNewtonSearch> found = new ArrayList<>();
        int batches = 0;
        while (found.isEmpty() ? batches < MAX_INFEASIBLE_BATCHES : batches < 2 * free && affordable.getAsBoolean()) {
            found.addAll(evaluated(Stream.generate(() -> pointAt(sequence.nextVector()))
                    .limit(BATCH)
                    .toList()));
            batches++;
        }
        if (found.isEmpty()) {
            throw simulator.failure();
        }
        found.sort(Comparator.comparingDouble(GaussNewtonSearch::distance));
        for (int real = 0; real < candidate.realParameters().size(); real++) {
            found.add(0, nearAnEnd(found.get(0), real));
        }
        double spacing = StrictMath.pow(batches * BATCH, -1.0 / Math.max(1, free));
        return localMinima(found, Math.min(MAX_NEAR, NEAR_SPACINGS * spacing));
    }

    /** Those of the points that can be simulated, best first. */
    private List<GaussNewtonSearch> evaluated(List<ParameterPoint> points) {
        simulator.prepare(points, 1);
        MahalanobisMetric diagonal = MahalanobisMetric.diagonal(observed);
        List<GaussNewtonSearch> searches = points.stream()
                .map(point -> new GaussNewtonSearch(simulator, diagonal, 1, point))
                .toList();
        searches.forEach(GaussNewtonSearch::evaluateTrial);
        return searches.stream()
                .filter(search -> Double.isFinite(search.distance()))
                .sorted(Comparator.comparingDouble(GaussNewtonSearch::distance))
                .toList();
    }

    /**
     * Looks for an optimum very close to one end of a parameter's range, such as a probability of order 1/n, which
     * would fall between the points of the lattice. Returns it if it is clearly better than both the best point so far
     * and the end itself, and otherwise returns the best point so far.
     */
    private GaussNewtonSearch nearAnEnd(GaussNewtonSearch best, int real) {
        ParameterPoint from = best.point();
        int end = from.position(real) >= 1 - 2.0 / LATTICE ? 1 : 0;
        double toBeat =
                evaluated(List.of(from, from.withPosition(real, end))).get(0).distance();
        return evaluated(NEAR_END.stream()
                        .map(gap -> from.withPosition(real, Math.abs(end - gap)))
                        .toList())
                .stream()
                .filter(near -> near.distance() < Math.min(toBeat / 2, toBeat - MIN_REDUCTION))
                .findFirst()
                .map(near -> near.withDifferenceStepsOf(best)
                        .withFineStep(real, Math.abs(end - near.point().position(real)) / 2))
                .orElse(best);
    }

    private static List<GaussNewtonSearch> localMinima(List<GaussNewtonSearch> ranked, double radius) {
        List<GaussNewtonSearch> minima = new ArrayList<>();
        for (int i = 0; i < ranked.size(); i++) {
            ParameterPoint point = ranked.get(i).point();
            if (ranked.stream().limit(i).noneMatch(better -> better.point().isNear(point, real -> radius))) {
                minima.add(ranked.get(i));
            }
        }
        return minima;
    }

    /** Integers are scanned logarithmically, up to a few times the mean degree. The local search may go further. */
    private ParameterPoint pointAt(double[] unit) {
        long meanDegree = (long) (2 * observed.edges() / observed.vertices());
        double span = (double) Math.max(8, 2 * Long.highestOneBit(meanDegree));
        List<Integer> integers = new ArrayList<>();
        for (Parameter parameter : candidate.integerParameters()) {
            double values = 1 + Math.min(span, parameter.max() - parameter.min());
            double offset = StrictMath.expm1(unit[integers.size()] * StrictMath.log1p(values));
            integers.add((int) (parameter.min() + Math.floor(offset)));
        }
        List<Double> positions = new ArrayList<>();
        for (int i = integers.size(); i < candidate.freeParameters(); i++) {
            positions.add(Math.rint(unit[i] * LATTICE) / LATTICE);
        }
        return new ParameterPoint(List.copyOf(integers), List.copyOf(positions));
    }
}
