package foaf.study.fit;

import foaf.core.Network;
import foaf.stats.Measures;
import foaf.stats.fit.FitStatistics;
import foaf.study.FitSpeller;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The statistics that a user chose, and how that user writes options.
 *
 * @param fitted null for the default
 * @param heldOut null for the default
 */
public record FitChoices(
        Measures catalogue,
        @Nullable List<String> fitted,
        @Nullable List<String> heldOut,
        List<String> ignored,
        FitSpeller speller) {
    public static FitChoices defaults() {
        return new FitChoices(Measures.builtIn(), null, null, List.of(), FitChoices::asJava);
    }

    private static String asJava(FitSpeller.FitOption option, List<String> values) {
        return switch (option) {
            case LARGEST_COMPONENT -> "Network.largestComponent()";
            case IGNORED ->
                values.stream().collect(Collectors.joining("\", \"", "FitRequest.ignored(List.of(\"", "\"))"));
            case MAX_START_SHARE -> "FitRequest.maxStartShare";
        };
    }

    public FitChoices withCatalogue(Measures measures) {
        return new FitChoices(measures, fitted, heldOut, ignored, speller);
    }

    public FitChoices withFitted(List<String> names) {
        return new FitChoices(catalogue, List.copyOf(names), heldOut, ignored, speller);
    }

    public FitChoices withHeldOut(List<String> names) {
        return new FitChoices(catalogue, fitted, List.copyOf(names), ignored, speller);
    }

    public FitChoices withIgnored(List<String> names) {
        return new FitChoices(catalogue, fitted, heldOut, List.copyOf(names), speller);
    }

    public FitChoices withSpeller(FitSpeller other) {
        return new FitChoices(catalogue, fitted, heldOut, ignored, other);
    }

    boolean hasDefaultStatistics() {
        return fitted == null && heldOut == null && ignored.isEmpty();
    }

    /** Whether the user named this statistic as fitted or held out. */
    boolean lists(String name) {
        return (fitted != null && fitted.contains(name)) || (heldOut != null && heldOut.contains(name));
    }

    public FitStatistics statistics(Network network) {
        FitStatistics chosen = FitStatistics.standard(catalogue.withTraitsOf(network));
        chosen = fitted == null ? chosen : chosen.fitted(fitted);
        chosen = heldOut == null ? chosen : chosen.heldOut(heldOut);
        return ignored.isEmpty() ? chosen : chosen.ignored(ignored);
    }
}
