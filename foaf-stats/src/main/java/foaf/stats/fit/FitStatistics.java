package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.core.UndirectedException;
import foaf.core.support.Require;
import foaf.core.support.Settings;
import foaf.stats.Measure;
import foaf.stats.Measures;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which statistics a {@link ModelFit} estimates from, and which it holds out to test the estimate. Immutable.
 *
 * <p>Each method that takes names throws a {@link BadInputException} if one is unknown, or would be in more than one of
 * the fitted, the held-out and the ignored.
 *
 * <p>The standard ones are {@code edges}, {@code triangles}, {@code average_clustering}, {@code leaf_share},
 * {@code log_degree_mean} and {@code log_degree_sd}, which are fitted, and {@code max_degree}, {@code wedges},
 * {@code assortativity}, {@code components} and {@code degeneracy}, which are held out. A directed network also has {@code reciprocity}, {@code log_in_degree_sd} and
 * {@code log_out_degree_sd} fitted, and {@code max_in_degree}, {@code max_out_degree}, {@code transitive_triples},
 * {@code three_cycles} and {@code largest_strong_component} held out.
 */
public final class FitStatistics {
    /** The covariance matrix of the statistics is estimated from as few as 39 networks, which limits its size. */
    private static final int MAX_STATISTICS = 24;

    private static final class Options extends Settings<Options> {
        private @Nullable List<String> fitted;
        private @Nullable List<String> heldOut;
        private List<String> ignored = List.of();
        private List<String> matched = List.of();
        private List<String> further = List.of();
    }

    private final Measures catalogue;
    private final Options options;

    private FitStatistics(Measures catalogue, Options options) {
        this.catalogue = catalogue;
        this.options = options;
        Set<String> seen = new HashSet<>();
        for (String name : named()) {
            requireKnown(name);
            Require.that(
                    seen.add(name),
                    "the statistic " + name + " is named twice; each is either fitted, held out or ignored");
        }
        for (String name : options.matched) {
            requireKnown(name);
            Require.not(
                    seen.contains(name) && (options.fitted == null || !options.fitted.contains(name)),
                    "the statistic " + name + " is to be matched, so it cannot be held out or ignored");
        }
    }

    /** The standard statistics. Others can then be named from this catalogue, plug-ins and trait measures included. */
    public static FitStatistics standard(Measures catalogue) {
        return new FitStatistics(catalogue, new Options());
    }

    /** Fits these and no others. The other standard statistics are held out, unless {@link #heldOut} says otherwise. */
    public FitStatistics fitted(List<String> names) {
        return new FitStatistics(catalogue, options.with(copy -> copy.fitted = List.copyOf(names)));
    }

    /** Holds out these and no others. Any of them that is fitted by default is then no longer fitted. */
    public FitStatistics heldOut(List<String> names) {
        return new FitStatistics(catalogue, options.with(copy -> copy.heldOut = List.copyOf(names)));
    }

    /** Neither fits nor tests these. */
    public FitStatistics ignored(List<String> names) {
        return new FitStatistics(catalogue, options.with(copy -> copy.ignored = List.copyOf(names)));
    }

    /**
     * Fits these too, and has a rejected model reproduce them before all others. That always holds for {@code edges} and
     * for the vertex share of a group, if they are fitted.
     */
    public FitStatistics matched(List<String> names) {
        return new FitStatistics(catalogue, options.with(copy -> copy.matched = List.copyOf(names)));
    }

    /** Holds these out too, unless they are fitted or ignored. */
    public FitStatistics including(List<String> names) {
        names.forEach(this::requireKnown);
        return new FitStatistics(catalogue, options.with(copy -> copy.further = List.copyOf(names)));
    }

    List<String> matchedNames(boolean directed) {
        return fittedNames(directed).stream()
                .filter(name ->
                        name.equals("edges") || name.startsWith("vertex_share_") || options.matched.contains(name))
                .toList();
    }

    private void requireKnown(String name) {
        try {
            if (!Feature.keys(true).contains(name)) {
                catalogue.named(name);
            }
        } catch (UndirectedException e) {
            throw e;
        } catch (BadInputException e) {
            Set<String> known = new LinkedHashSet<>(Feature.keys(false));
            catalogue.withCostly().all().forEach(measure -> known.add(measure.name()));
            throw new BadInputException(
                    "there is no statistic '" + name + "'; there are " + String.join(", ", known), e);
        }
    }

    List<String> fittedNames(boolean directed) {
        List<String> fitted = options.fitted != null ? options.fitted : except(Feature.fittedKeys(directed), named());
        return Stream.concat(fitted.stream(), options.matched.stream())
                .distinct()
                .toList();
    }

    List<String> names(boolean directed) {
        List<String> all = new ArrayList<>(fittedNames(directed));
        all.addAll(
                options.heldOut != null
                        ? options.heldOut
                        : except(except(Feature.keys(directed), all), options.ignored));
        all.addAll(except(except(options.further.stream().distinct().toList(), all), options.ignored));
        Require.not(fittedNames(directed).isEmpty(), "at least one statistic must be fitted");
        if (all.size() > MAX_STATISTICS) {
            throw new BadInputException("a fit compares at most " + MAX_STATISTICS + " statistics, not " + all.size());
        }
        return all;
    }

    /** Every name in the three lists that the caller gave. */
    private List<String> named() {
        return Stream.of(options.fitted, options.heldOut, options.ignored)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> except(List<String> names, List<String> taken) {
        return names.stream().filter(name -> !taken.contains(name)).toList();
    }

    /** The measures behind those names that are not standard. */
    List<Measure> further(boolean directed) {
        return except(names(directed), Feature.keys(directed)).stream()
                .map(catalogue::named)
                .toList();
    }
}
