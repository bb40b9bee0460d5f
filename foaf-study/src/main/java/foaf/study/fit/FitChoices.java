package foaf.study.fit;

import foaf.stats.Measures;
import foaf.stats.fit.FitStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statistics that a user chose. A list is null for the default. */
public record FitChoices(
        @Nullable List<String> fitted,
        @Nullable List<String> heldOut,
        List<String> ignored,
        List<String> matched,
        List<String> further) {
    boolean areDefault() {
        return fitted == null && heldOut == null && ignored.isEmpty() && matched.isEmpty() && further.isEmpty();
    }

    /** Whether the user named this statistic as fitted, held out or matched. */
    boolean lists(String name) {
        return matched.contains(name)
                || further.contains(name)
                || (fitted != null && fitted.contains(name))
                || (heldOut != null && heldOut.contains(name));
    }

    public FitStatistics statistics(Measures catalogue) {
        FitStatistics chosen = FitStatistics.standard(catalogue);
        chosen = fitted == null ? chosen : chosen.fitted(fitted);
        chosen = heldOut == null ? chosen : chosen.heldOut(heldOut);
        return chosen.ignored(ignored).matched(matched).including(further);
    }
}
