package foaf.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.stats.Accumulator;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurveChartTest {
    private static Accumulator runs(double first, double second) {
        return new Accumulator().add(first).add(second);
    }

    @Test
    void aMeasureThatCanBeNegativeKeepsALinearAxisThoughItsMeansArePositiveAndFarApart() {
        assertThat(CurveChart.isLogarithmic(List.of(runs(0, 0.002), runs(0.4, 0.6))))
                .isTrue();
        assertThat(CurveChart.isLogarithmic(List.of(runs(-0.01, 0.012), runs(0.4, 0.6))))
                .isFalse();
    }
}
