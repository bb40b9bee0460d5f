package foaf.cli.study;

import foaf.io.runs.Experiment;
import foaf.stats.ensemble.Summary;

/** What theory expects at one point. NaN stands for what it does not give. */
final class Prediction {
    static Prediction of(Experiment experiment, String model, int size, Summary summary) {
        return new Prediction();
    }

    double measure(String name) {
        return Double.NaN;
    }

    boolean isExact(String name) {
        return false;
    }

    double share(int degree) {
        return Double.NaN;
    }

    double clustering(int degree) {
        return Double.NaN;
    }

    boolean hasExactDegrees() {
        return false;
    }
}
