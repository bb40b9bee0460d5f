package foaf.study.fit;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.rules.Friend;
import foaf.io.chart.HeatTable;
import foaf.stats.Measure;
import foaf.stats.fit.Band;
import foaf.stats.fit.FittedModel.Piece;
import foaf.stats.fit.GoodnessOfFit.Scalar;
import foaf.stats.fit.ParameterEstimate;
import foaf.stats.fit.Statistic;
import foaf.study.compare.MissGrid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitWordingTest {
    private static final Parameter Q = RuleType.of(Friend.class).parameter("q");

    @ParameterizedTest
    @CsvSource({
        "0, 999, ≤0.001",
        "1, 999, 0.002",
        "0, 39, ≤0.025",
        "0, 299, ≤0.0034",
        "49, 999, 0.05",
        "50, 1014, 0.0502"
    })
    void aPValueIsABoundAtItsFloorAndNeverRoundedAcrossTheLevel(int worse, int replicates, String shown) {
        assertThat(ModelNotes.pValue((1.0 + worse) / (1 + replicates), replicates))
                .isEqualTo(shown);
    }

    @Test
    void aRangeSaysWhatItIsAndWhetherItIsWideOrInPieces() {
        ParameterEstimate narrow = new ParameterEstimate(0.2, 0.1, 0.3, false, true);
        ParameterEstimate wide = new ParameterEstimate(0.2, 0.1, 0.9, false, false);
        Piece low = new Piece(0.1, 0.3);

        assertThat(ModelNotes.estimate(new RankedModel.Estimated(Q, narrow, List.of(low), true)))
                .isEqualTo("q = 0.2 (95% interval: 0.1 to 0.3)");
        assertThat(ModelNotes.estimate(new RankedModel.Estimated(Q, narrow, List.of(low), false)))
                .isEqualTo("q = 0.2 (rough range: 0.1 to 0.3)");
        assertThat(ModelNotes.estimate(new RankedModel.Estimated(Q, wide, List.of(new Piece(0.1, 0.9)), true)))
                .contains("95% interval: 0.1 to 0.9", "cannot tell");
        assertThat(ModelNotes.estimate(new RankedModel.Estimated(Q, wide, List.of(low, new Piece(0.8, 0.9)), true)))
                .contains("95% confidence set: 0.1 to 0.3, and 0.8 to 0.9");
    }

    @ParameterizedTest
    @CsvSource({
        "115, 80, 120, 1.5, false",
        "125, 80, 120, 2.5, false",
        "75, 80, 120, -2.5, false",
        "125, 80, 120, 3.5, true",
        "210, 20, 200, 2.1, true",
        "150, 80, 120, 2.5, true",
        "101, 100, 100, NaN, true",
        "100, 100, 100, NaN, false"
    })
    void aStatisticIsFarOutsideByItsSpreadOrByItsBand(double observed, double low, double high, double z, boolean far) {
        Band band = new Band(observed, 100, low, high);
        assertThat(new StatisticCheck(
                                new Statistic("edges", true, low == high, band, z, 0),
                                new Scalar("edges", Measure.Kind.COUNT, band, NaN, NaN, low, high))
                        .isFar())
                .isEqualTo(far);
    }

    @ParameterizedTest
    @CsvSource({
        "COUNT, 50, 100, ×2.00, 2, false",
        "COUNT, 100, 25, ×0.25, 0.25, false",
        "COUNT, 100, 105, ×1.05, 1.05, true",
        "COUNT, 400, 0, ×0, 0.125, false",
        "COUNT, 1, 1, same, 1, true",
        "CORRELATION, 0.1, 0.6, +0.50, 4, false",
        "CORRELATION, 0.35, 0.1, −0.25, 0.5, false",
        "OTHER, -2, 1, +3.00, 2, false"
    })
    void aCellGivesTheModelOverTheNetwork(
            Measure.Kind kind, double observed, double median, String text, double factor, boolean framed) {
        Band band = new Band(observed, median, 0.9 * median, 1.1 * median);
        HeatTable.Cell cell = MissGrid.cell(kind, band);

        assertThat(cell.text()).isEqualTo(text);
        assertThat(Math.exp(cell.value())).isCloseTo(factor, within(1e-12));
        assertThat(cell.framed()).isEqualTo(framed);
    }

    @Test
    void anUndefinedStatisticIsNeitherColouredNorWithinItsBand() {
        assertThat(MissGrid.cell(Measure.Kind.OTHER, new Band(1, NaN, NaN, NaN)))
                .isEqualTo(HeatTable.Cell.plain("-"));
    }
}
