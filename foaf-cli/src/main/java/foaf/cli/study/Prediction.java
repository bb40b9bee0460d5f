package foaf.cli.study;

import foaf.analytics.DegreeLaw;
import foaf.analytics.Expected;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What theory expects at one point; NaN stands for what it does not give. */
record Prediction(Map<String, Expected> measures, @Nullable DegreeLaw law) {
    /** The name of a theory in a legend. */
    static String label(boolean exact) {
        return exact ? "exact" : "approximate";
    }

    double measure(String name) {
        Expected expected = measures.get(name);
        return expected == null ? Double.NaN : expected.mean();
    }

    boolean isExact(String name) {
        Expected expected = measures.get(name);
        return expected != null && expected.exact();
    }

    double share(int degree) {
        return law == null || degree > law.maxDegree() ? Double.NaN : law.share(degree);
    }

    double clustering(int degree) {
        return law == null || degree < 2 ? Double.NaN : law.clustering(degree);
    }

    boolean hasExactDegrees() {
        return law != null && law.exact();
    }
}
