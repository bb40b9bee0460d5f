package foaf.stats.history;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Runner;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often the 95% intervals cover the truth, in histories from a plain simulator. The system property
 * {@code foaf.histories} sets how many there are of each mixture, and prints the shares.
 */
class CoverageTest {
    private static final int HISTORIES = Integer.getInteger("foaf.histories", 200);
    private static final int EVENTS = 600;

    @ParameterizedTest
    @CsvSource({
        "uniform degree walk recent, 0.2 0.3 0.3 0.2",
        "uniform degree walk recent, 0.3 0 0.5 0.2",
        "walk degree:alpha=1.3, 0.4 0.6"
    })
    void intervalsCoverTheTruth(String mechanisms, String weightList) {
        double[] weights = Arrays.stream(weightList.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        List<MechanismFamily> fitted =
                PlainHistories.parse(mechanisms.replace("1.3", "?").split(" "));
        List<List<Estimate>> fits = Runner.local().map(HISTORIES, seed -> {
            Mixture mixture = HistoryFit.of(
                            PlainHistories.simulate(seed, EVENTS, 0.2, List.of(mechanisms.split(" ")), weights))
                    .on(Runner.local(1))
                    .mixture(fitted);
            List<Estimate> estimates = new ArrayList<>();
            mixture.components().forEach(each -> estimates.add(each.weight()));
            mixture.components()
                    .forEach(each -> estimates.addAll(each.parameters().values()));
            return estimates;
        });
        for (int j = 0; j < fits.get(0).size(); j++) {
            int index = j;
            double truth = j < weights.length ? weights[j] : 1.3;
            double share = (double) fits.stream()
                            .filter(fit -> fit.get(index).covers(truth))
                            .count()
                    / HISTORIES;
            if (System.getProperty("foaf.histories") != null) {
                System.out.printf(
                        Locale.ROOT, "%s at %s: %s is covered in %.3f%n", mechanisms, weightList, truth, share);
            }
            // With 200 histories the standard error of a share of 0.95 is 0.015.
            assertThat(share).as("coverage of %s", truth).isBetween(0.9, truth == 0 ? 1 : 0.99);
        }
    }
}
