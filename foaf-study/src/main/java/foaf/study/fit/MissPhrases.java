package foaf.study.fit;

import foaf.io.Numbers;
import foaf.stats.fit.Band;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.Statistic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How the statistics of a network differ from a model's, in words. */
final class MissPhrases {
    /** Any other name, such as that of a plug-in's measure, stays as its author wrote it. */
    private static final Map<String, String> LABELS = Map.of(
            "average_clustering", "average clustering",
            "leaf_share", "share of degree 1",
            "log_degree_mean", "mean of ln(1+degree)",
            "log_degree_sd", "spread of ln(1+degree)",
            "max_degree", "largest degree");

    private static final Set<String> COUNTS = Set.of("edges", "triangles", "wedges", "components");

    private static final double CLEAR_RATIO = 1.5;
    private static final int MAX_MISSES = 5;

    /** A band ends at about 2 standard deviations. */
    private static final double FAR_Z = 3;

    private MissPhrases() {}

    static String label(Statistic statistic) {
        return LABELS.getOrDefault(statistic.name(), statistic.name());
    }

    /** Whether a ratio means anything: not at or below zero, and never for a correlation. */
    static boolean hasRatio(Statistic statistic) {
        Band band = statistic.band();
        return band.observed() > 0 && band.median() > 0 && !isCorrelation(statistic);
    }

    static boolean isCorrelation(Statistic statistic) {
        return statistic.name().contains("assortativity");
    }

    /** The model's median over the network's value, or NaN where that means nothing. */
    static double ratio(Statistic statistic) {
        return hasRatio(statistic)
                ? statistic.band().median() / statistic.band().observed()
                : Double.NaN;
    }

    /**
     * Whether it lies far outside its band: by its z, or 1.5 times as far from the median as the band's end, which is
     * the same for a normal law, or by a factor of 2.
     */
    static boolean isFar(Statistic statistic) {
        Band band = statistic.band();
        double end = band.observed() > band.high() ? band.high() : band.low();
        double ratio = ratio(statistic);
        return band.isOff()
                && (Math.abs(statistic.z()) >= FAR_Z
                        || Math.abs(band.observed() - band.median()) >= 1.5 * Math.abs(end - band.median())
                        || Math.max(ratio, 1 / ratio) >= 2);
    }

    /** Why a rejected model is rejected: a sentence, and a line for each miss. */
    static List<String> misses(FittedModel model) {
        List<Statistic> misses = model.misses();
        if (misses.isEmpty()) {
            return List.of("No one feature is off, but the model seldom gives them in this combination.");
        }
        List<String> lines = new ArrayList<>(List.of("Where the network differs, in order of weight in the fit:"));
        misses.stream().limit(MAX_MISSES).map(MissPhrases::miss).forEach(lines::add);
        if (misses.size() > MAX_MISSES) {
            lines.add(misses.stream()
                    .skip(MAX_MISSES)
                    .map(MissPhrases::direction)
                    .collect(Collectors.joining(", ", "also ", "")));
        }
        return lines;
    }

    /** Such as "triangles: 45, 2.1 times the model's 21 (12 to 33)". */
    private static String miss(Statistic statistic) {
        Band band = statistic.band();
        int digits = digitsToTellApart(band);
        String spread = statistic.fixed()
                ? "which never varies"
                : "95%: " + number(band.low(), digits) + " to " + number(band.high(), digits);
        return label(statistic) + ": " + number(band.observed(), digits) + ", " + comparison(statistic)
                + " the model's " + number(band.median(), digits) + " (" + spread + ")";
    }

    private static String comparison(Statistic statistic) {
        Band band = statistic.band();
        double ratio = band.observed() / band.median();
        String side = band.observed() > band.median() ? "above" : "below";
        if (!hasRatio(statistic)) {
            return side;
        }
        return ratio >= CLEAR_RATIO || ratio <= 1 / CLEAR_RATIO
                ? Numbers.rounded(ratio, 2) + " times"
                : Numbers.rounded(100 * Math.abs(ratio - 1), 2) + "% " + side;
    }

    private static int digitsToTellApart(Band band) {
        double nearest = band.observed() > band.high() ? band.high() : band.low();
        int digits = 3;
        while (digits < 17 && number(band.observed(), digits).equals(number(nearest, digits))) {
            digits++;
        }
        return digits;
    }

    private static String number(double value, int digits) {
        return Numbers.rounded(value, digits);
    }

    /** Such as "more triangles": how the network differs from the model. */
    static String direction(Statistic statistic) {
        boolean above = statistic.band().observed() > statistic.band().median();
        boolean counted = COUNTS.contains(statistic.name());
        return (counted ? (above ? "more " : "fewer ") : (above ? "higher " : "lower ")) + label(statistic);
    }
}
