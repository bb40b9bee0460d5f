package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.stats.Accumulator;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable;
import foaf.stats.Measure;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A network beside those of one model, in single numbers and in curves (Hunter, Goodreau and Handcock 2008). It comes from
 * a {@link NetworkComparison}, a fit or a history. Immutable.
 */
public final class GoodnessOfFit {
    private static final List<String> OF_TYPICAL_MISS =
            List.of("edges", "triangles", "average_clustering", "max_degree", "wedges", "degeneracy");

    /** One measure, with its mean, standard deviation and range in the model's networks. */
    public record Scalar(String name, Measure.Kind kind, Band band, double mean, double sd, double min, double max) {}

    /** A point of a curve, for the values of k from {@code low} to {@code high}. Degrees are in logarithmic bins. */
    public record CurvePoint(int low, int high, Band band) {}

    private record ComparedCurve(List<CurvePoint> points, double distance) {}

    private final int runs;
    private final int vertices;
    private final Map<String, Scalar> scalars = new LinkedHashMap<>();
    private final Map<Curve, ComparedCurve> curves = new EnumMap<>(Curve.class);
    private final Map<DegreeKind, List<DegreeBin>> bins = new EnumMap<>(DegreeKind.class);

    /** The measures are those of the summaries' values, in order. */
    GoodnessOfFit(List<Measure> measures, Simulations sample) {
        runs = sample.networks().size();
        vertices = sample.observed().vertices();
        for (int index = 0; index < measures.size(); index++) {
            scalars.putIfAbsent(measures.get(index).name(), scalar(measures.get(index), index, sample));
        }
        sample.observed().degrees().keySet().forEach(kind -> addDegrees(kind, sample));
        addClustering(sample.observed().degrees(DegreeKind.UNDIRECTED));
        sample.observed().fractions().keySet().forEach(curve -> addFractions(curve, sample));
    }

    private static Scalar scalar(Measure measure, int index, Simulations sample) {
        Accumulator values = new Accumulator();
        sample.networks().forEach(network -> values.add(network.values()[index]));
        Band band = sample.band(network -> network.values()[index]);
        return new Scalar(measure.name(), measure.kind(), band, values.mean(), values.sd(), values.min(), values.max());
    }

    private void addDegrees(DegreeKind kind, Simulations sample) {
        bins.put(kind, DegreeBins.of(sample, kind));
        List<CurvePoint> points = bins(kind).stream()
                .map(bin -> new CurvePoint(bin.low(), bin.high(), bin.tail()))
                .toList();
        double distance = kolmogorovSmirnov(
                sample, network -> network.degrees(kind).counts().shares());
        curves.put(
                kind == DegreeKind.UNDIRECTED
                        ? Curve.DEGREE
                        : kind == DegreeKind.IN ? Curve.IN_DEGREE : Curve.OUT_DEGREE,
                new ComparedCurve(points, distance));
    }

    private void addClustering(DegreeTable observed) {
        List<CurvePoint> points = bins(DegreeKind.UNDIRECTED).stream()
                .map(bin -> new CurvePoint(bin.low(), bin.high(), bin.clustering()))
                .toList();
        Accumulator gaps = new Accumulator();
        for (CurvePoint point : points) {
            double gap = Math.abs(point.band().median() - point.band().observed());
            for (int degree = Math.max(2, point.low()); degree <= point.high(); degree++) {
                for (long left = observed.counts().count(degree); left > 0; left--) {
                    gaps.add(gap);
                }
            }
        }
        curves.put(Curve.CLUSTERING, new ComparedCurve(points, gaps.mean()));
    }

    private void addFractions(Curve curve, Simulations sample) {
        Function<NetworkSummary, double[]> fractions =
                network -> Objects.requireNonNull(network.fractions().get(curve));
        Band lengths = sample.band(network -> fractions.apply(network).length);
        List<CurvePoint> points = IntStream.range(
                        curve == Curve.DISTANCE ? 1 : 0, (int) Math.max(lengths.observed(), lengths.high()))
                .mapToObj(k -> new CurvePoint(k, k, sample.band(network -> at(fractions.apply(network), k))))
                .toList();
        curves.put(curve, new ComparedCurve(points, kolmogorovSmirnov(sample, fractions)));
    }

    private static double at(double[] fractions, int k) {
        return k < fractions.length ? fractions[k] : 0;
    }

    private static double kolmogorovSmirnov(Simulations sample, Function<NetworkSummary, double[]> fractions) {
        double[] gaps = fractions.apply(sample.observed()).clone();
        for (NetworkSummary network : sample.networks()) {
            double[] own = fractions.apply(network);
            gaps = own.length > gaps.length ? Arrays.copyOf(gaps, own.length) : gaps;
            for (int k = 0; k < own.length; k++) {
                gaps[k] -= own[k] / sample.networks().size();
            }
        }
        double gap = 0;
        double widest = 0;
        for (double step : gaps) {
            gap += step;
            widest = Math.max(widest, Math.abs(gap));
        }
        // Equal distributions differ by rounding.
        return widest < 1e-12 ? 0 : Math.min(1, widest);
    }

    public int runs() {
        return runs;
    }

    public List<Scalar> scalars() {
        return List.copyOf(scalars.values());
    }

    public Scalar scalar(String name) {
        Scalar scalar = scalars.get(name);
        if (scalar == null) {
            throw new BadInputException(name + " was not compared");
        }
        return scalar;
    }

    public List<Curve> curves() {
        return List.copyOf(curves.keySet());
    }

    /** Empty if the curve was not compared. */
    public List<CurvePoint> points(Curve curve) {
        ComparedCurve compared = curves.get(curve);
        return compared == null ? List.of() : compared.points();
    }

    /**
     * How far the model's curve is from the observed one, from 0 to 1, or NaN if that is unknown. For a distribution it is
     * the Kolmogorov–Smirnov distance from the model's mean. For clustering it is the absolute difference from the
     * model's median, averaged over the observed vertices whose bin of degrees the model has too.
     */
    public double distance(Curve curve) {
        ComparedCurve compared = curves.get(curve);
        return compared == null ? Double.NaN : compared.distance();
    }

    List<DegreeBin> bins(DegreeKind kind) {
        return bins.getOrDefault(kind, List.of());
    }

    /** As {@link FittedModel#typicalMiss}. */
    public double typicalMiss() {
        return typicalMiss(name -> true);
    }

    double typicalMiss(Predicate<String> included) {
        return StrictMath.exp(OF_TYPICAL_MISS.stream()
                .filter(included.and(scalars::containsKey))
                .mapToDouble(name -> StrictMath.log(factor(scalar(name))))
                .average()
                .orElse(Double.NaN));
    }

    /**
     * The larger of the observed value and the model's median, over the smaller. A smaller value of zero is replaced by
     * half the resolution of the statistic, so that the ratio is finite, and the ratio is then at least 2.
     */
    private double factor(Scalar scalar) {
        double larger = Math.max(scalar.band().observed(), scalar.band().median());
        double smaller = Math.min(scalar.band().observed(), scalar.band().median());
        if (larger == 0) {
            return 1;
        }
        return smaller == 0 ? 2 * Math.max(1, larger / Feature.resolution(scalar.kind(), vertices)) : larger / smaller;
    }
}
