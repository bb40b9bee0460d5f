package foaf.study;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FitRequestTest {
    private static final Network NETWORK = Growth.of(new Friend(0.5, 1)).seed(2).grow(80);

    @Test
    void progressRisesWithinOneModel() {
        List<Long> shown = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String unit, long done, long total) {
                shown.add(100 * done / total);
            }
        };
        FitRequest.of(NETWORK)
                .effort(0.05)
                .monitor(monitor)
                .run(List.of(Rules.builtIn().split("friend:nq=1")));

        assertThat(shown)
                .startsWith(0L)
                .endsWith(100L)
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSizeGreaterThan(4);
    }

    @Test
    void adviceNamesJavaCalls() {
        Network dense = Growth.of(new Friend(0.5, 20)).seed(2).grow(60);
        FitReport report =
                FitRequest.of(dense).effort(0.05).run(List.of(Rules.builtIn().split("friend:q=0.5")));

        assertThat(report.text()).contains("FitRequest.maxStartShare").doesNotContain("--");
    }
}
