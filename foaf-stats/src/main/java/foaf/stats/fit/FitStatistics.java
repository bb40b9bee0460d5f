package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.stats.Measure;
import foaf.stats.Measures;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which statistics a {@link ModelFit} estimates from, and which it holds out to test the estimate. Immutable.
 *
 * <pre>{@code
 * FitStatistics statistics = FitStatistics.standard(Measures.builtIn()).fitted(List.of("edges", "transitivity"));
 * }</pre>
 *
 * <p>The standard ones are {@code edges}, {@code triangles}, {@code average_clustering}, {@code leaf_share},
 * {@code log_degree_mean} and {@code log_degree_sd}, which are fitted, and {@code max_degree}, {@code wedges},
 * {@code assortativity}, {@code components} and {@code degeneracy}, which are held out.
 */
public final class FitStatistics {
    /** Their covariance is estimated from as few as 39 networks. */
    private static final int MAX_STATISTICS = 24;

    private final Measures catalogue;
    private final @Nullable List<String> fitted;
    private final @Nullable List<String> heldOut;
    private final List<String> ignored;

    private FitStatistics(
            Measures catalogue, @Nullable List<String> fitted, @Nullable List<String> heldOut, List<String> ignored) {
        this.catalogue = catalogue;
        this.fitted = fitted;
        this.heldOut = heldOut;
        this.ignored = ignored;
        Set<String> seen = new HashSet<>();
        for (List<String> names :
                Stream.of(fitted, heldOut, ignored).filter(Objects::nonNull).toList()) {
            for (String name : names) {
                requireKnown(name);
                if (!seen.add(name)) {
                    throw new BadInputException(
                            "the statistic " + name + " is named twice; each is either fitted, held out or ignored");
                }
            }
        }
    }

    /** The standard statistics. Others can then be named from this catalogue, plug-ins and trait measures included. */
    public static FitStatistics standard(Measures catalogue) {
        return new FitStatistics(catalogue, null, null, List.of());
    }

    /**
     * Fits these and no others. The other standard statistics are held out, unless {@link #heldOut} says otherwise.
     *
     * @throws BadInputException if a name is unknown, or is already in a list
     */
    public FitStatistics fitted(List<String> names) {
        return new FitStatistics(catalogue, List.copyOf(names), heldOut, ignored);
    }

    /**
     * Holds out these and no others. Those that would be fitted by default no longer are.
     *
     * @throws BadInputException if a name is unknown, or is already in a list
     */
    public FitStatistics heldOut(List<String> names) {
        return new FitStatistics(catalogue, fitted, List.copyOf(names), ignored);
    }

    /**
     * Neither fits nor tests these.
     *
     * @throws BadInputException if a name is unknown, or is already in a list
     */
    public FitStatistics ignored(List<String> names) {
        return new FitStatistics(catalogue, fitted, heldOut, List.copyOf(names));
    }

    private void requireKnown(String name) {
        try {
            if (!Feature.KEYS.contains(name)) {
                catalogue.named(name);
            }
        } catch (BadInputException e) {
            throw new BadInputException(
                    Stream.concat(
                                    Feature.KEYS.stream(),
                                    catalogue.all().stream().map(Measure::name))
                            .distinct()
                            .collect(Collectors.joining(", ", "there is no statistic '" + name + "'; there are ", "")),
                    e);
        }
    }

    List<String> fittedNames() {
        return fitted != null
                ? fitted
                : unnamed(Feature.KEYS.subList(0, Feature.FITTED), Objects.requireNonNullElse(heldOut, List.of()));
    }

    /** The fitted names and then the held-out ones. */
    List<String> names() {
        List<String> first = fittedNames();
        List<String> all = Stream.concat(
                        first.stream(), (heldOut != null ? heldOut : unnamed(Feature.KEYS, first)).stream())
                .toList();
        if (first.isEmpty()) {
            throw new BadInputException("at least one statistic must be fitted");
        }
        if (all.size() > MAX_STATISTICS) {
            throw new BadInputException("a fit compares at most " + MAX_STATISTICS + " statistics, not " + all.size());
        }
        return all;
    }

    private List<String> unnamed(List<String> names, List<String> taken) {
        return names.stream()
                .filter(name -> !taken.contains(name) && !ignored.contains(name))
                .toList();
    }

    /** The measures behind those names that are not standard. */
    List<Measure> further() {
        return names().stream()
                .filter(name -> !Feature.KEYS.contains(name))
                .map(catalogue::named)
                .toList();
    }
}
