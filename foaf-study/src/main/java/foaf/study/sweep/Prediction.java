package foaf.study.sweep;

import foaf.analytics.DegreeLaw;
import foaf.analytics.Expected;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What theory expects at one point; NaN stands for what it does not give.
 *
 * @param degrees the degree distribution, which is costly and so is solved when it is first asked for
 * @param pairs whether what is not exact comes from the pair approximation
 */
record Prediction(Map<String, Expected> measures, Supplier<Optional<DegreeLaw>> degrees, boolean pairs) {
    static final Prediction NONE = new Prediction(Map.of(), Optional::empty, false);

    double measure(String name) {
        Expected expected = measures.get(name);
        return expected == null ? Double.NaN : expected.mean();
    }

    boolean isExact(String name) {
        Expected expected = measures.get(name);
        return expected != null && expected.exact();
    }

    double share(int degree) {
        return degrees.get()
                .filter(law -> degree <= law.maxDegree())
                .map(law -> law.share(degree))
                .orElse(Double.NaN);
    }

    double clustering(int degree) {
        return degrees.get()
                .filter(law -> degree >= 2)
                .map(law -> law.clustering(degree))
                .orElse(Double.NaN);
    }

    boolean hasExactDegrees() {
        return degrees.get().map(DegreeLaw::exact).orElse(false);
    }
}
