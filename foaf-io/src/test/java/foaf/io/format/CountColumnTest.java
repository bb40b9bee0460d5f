package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.refused;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.io.format.CountColumn.Hint;
import foaf.io.format.CountColumn.Values;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountColumnTest {
    private static long[] counts(String text, ReadOptions options) throws IOException {
        return CountColumn.read(new ByteArrayInputStream(InMemoryFiles.bytes(text)), "counts", options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3|0|12",
                "\ufeff# degrees\r3\r\r0\r12\r",
                "   3.0000000e+00|   0.0000000e+00|   1.2000000e+01",
                "3,0,12",
                "3 0 12|",
                "degree|3|0|12",
                "My degrees|degree|3|0|12",
                "Word counts, 1851||times used|3|0|12",
                "node,degree|1,3|2,0|3,12",
                "Degrees of 2020||Name;Degree|Ann;3,0|Bob;0|Cy;12",
                ",0|0,3|1,0|2,12",
                "\"x\"|\"1\" 3|\"2\" 0|\"3\" 12",
                "value,count|whale,3|ship,0|sea,12",
                "node,count|7,3|9,0|8,12",
                ",count|0,3|1,0|2,12",
                "degree||3||0||12||",
                "degree|3|0|12|\"\"||",
                "name,n|a,3||b,0|c,12|,|,",
                "whale 3|ship 0|sea 12"
            })
    void readsCountsHoweverTheyAreSaved(String text) throws IOException {
        assertThat(counts(text, DETECT)).containsExactly(3, 0, 12);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            1|-2|3 => line 2 => negative
            1|2.5|3 => line 2 => not a whole number
            1|many|3 => line 2 => 'many'
            NA|2|3 => line 1 => 'NA'
            12x|2|3 => line 1 => '12x'
            1|#N/A|3 => line 2 => '#N/A'
            1|1,234|3 => line 2 => plain digits
            1|1e30 => line 2 => largest count
            1|1e999999999 => line 2 => expected a count
            name,n|a,1|b,|c,3 => line 3 => empty cell
            name,n|a,|b,2|c,3 => line 2 => empty cell
            name,n|a,about 3|b,2|c,3 => line 2 => 'about 3'
            degree|many|2|3 => line 2 => 'many'
            name,n|a,1|b,2|Total,3 => line 4 => a total
            in,out|1,50|2,20 => line 1 => withColumns
            1,50|2,20 => line 1 => Hint.FREQUENCIES
            size,count|1,50|2,20|1,7 => line 1 => Hint.FREQUENCIES
            ,count|1,50|2,20|5,7 => line 1 => Hint.FREQUENCIES
            count|""|1|2 => line 2 => empty cell
            ""|1|2 => line 1 => empty cell
            1|""|2 => line 2 => empty cell
            count|1|2||3 => line 4 => empty cell
            name,n|a,1|,|c,3 => line 3 => empty cell
            value,count|1,5|2,|3,1 => line 3 => empty cell
            value,count|1,5|,4|3,1 => line 3 => empty cell
            value,count|1,5|2,NA|3,1 => line 3 => 'NA'
            value,count|1,0.5|2,0.5 => line 2 => not a whole number
            value,count|1-2,5|3-4,2 => line 2 => '1-2'
            value,count|1,5|2,100000000 => line 3 => 100,000,000 values
            1 2|2 3 => line 1 => Formats.read
            """)
    void saysWhereAndWhyItCannotRead(String text, String place, String cause) {
        refused(() -> counts(text, DETECT), "counts: " + place, cause);
    }

    @Test
    void optionsPickTheColumnAndTheHeader() throws IOException {
        assertThat(counts("in,out|1,5|2,6", DETECT.withColumns("OUT"))).containsExactly(5, 6);
        assertThat(counts("1,5|2,6", DETECT.withColumns("1"))).containsExactly(1, 2);
        assertThat(counts("2020|5|6", DETECT.withHeader(true))).containsExactly(5, 6);
        refused(() -> counts("k|5|6", DETECT.withHeader(false)), "line 1");
    }

    private static Values values(String text, ReadOptions options, Hint... known) throws IOException {
        return CountColumn.readValues(
                new ByteArrayInputStream(InMemoryFiles.bytes(text)), "values", options, Set.of(known));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "value,count|1,3|2,0|7,2",
                "Frequency~Degree|3~1|0~2|2~7",
                "degree nodes|1 3|2 0|7 2",
                "k,count,p,triangles,c|1,3,0.6,0,|2,0,0,0,0|7,2,0.4,5,0.1",
                "\"\",\"Var1\",\"Freq\"|\"1\",\"1\",3|\"2\",\"2\",0|\"3\",\"7\",2"
            })
    void aHeaderTellsATableOfValuesAndCounts(String text) throws IOException {
        assertThat(counts(text, DETECT)).containsExactly(1, 1, 1, 7, 7);
        Values read = values(text, DETECT);
        assertThat(read.values()).containsExactly(1, 2, 7);
        assertThat(read.counts()).containsExactly(3, 0, 2);
        assertThat(read.notes()).singleElement().asString().contains("how often");
    }

    @Test
    void anyOtherTableOfCountsCanBeAskedFor() throws IOException {
        for (Values read : List.of(
                values("1 3|7 2", DETECT, Hint.FREQUENCIES),
                values(",count|1,3|7,2", DETECT, Hint.FREQUENCIES),
                values("count,goals|3,1|2,7", DETECT, Hint.FREQUENCIES),
                values("   3 1|   2 7", DETECT.withColumns("2", "1"), Hint.FREQUENCIES))) {
            assertThat(read.values()).containsExactly(1, 7);
            assertThat(read.counts()).containsExactly(3, 2);
        }
        refused(() -> values("1|7", DETECT, Hint.FREQUENCIES), "only one column");
        refused(() -> values("1 3 4|7 2 5", DETECT, Hint.FREQUENCIES), "withColumns(\"VALUE\", \"COUNT\")");
        refused(() -> values("1 3|7 2", DETECT.withColumns("1"), Hint.FREQUENCIES), "two different columns");
        refused(() -> values("1 3|7 2", DETECT.withColumns("1", "2")), "Hint.FREQUENCIES");
        refused(() -> values("1 2000000000|7 1", DETECT, Hint.FREQUENCIES), "line 2", "2,000,000,000 values");
    }

    @Test
    void theCountsOfPandasAndUniqAreNotTakenForValues() throws IOException {
        String valueCounts = ",degree|1,37|2,6|7,1|4,1";
        InMemoryFiles.refused(() -> values(valueCounts, DETECT), "Hint.FREQUENCIES");
        assertThat(values(",degree|1,37|2,6|4,1|7,2", DETECT).notes())
                .anyMatch(note -> note.contains("Hint.FREQUENCIES"));
        for (String text : List.of(valueCounts, "  37 1|   6 2|   1 7|   1 4")) {
            Values read = values(text, DETECT, Hint.FREQUENCIES);
            assertThat(read.values()).containsExactly(1, 2, 7, 4);
            assertThat(read.counts()).containsExactly(37, 6, 1, 1);
        }
    }

    @Test
    void oneColumnOfATableOfCountsIsReadWithANote() throws IOException {
        Values read = values("value,count|1,3|7,2", DETECT.withColumns("count"));
        assertThat(read.values()).containsExactly(3, 2);
        assertThat(read.notes()).singleElement().asString().contains("Hint.FREQUENCIES");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.234|0.5|12",
                "1.234 .5 12",
                "1.234D+00|5e-1|1.2E1",
                "town;area|A;1,234|B;0,5|C;12",
            })
    void readsRealNumbers(String text) throws IOException {
        assertThat(values(text, DETECT).values()).containsExactly(1.234, 0.5, 12);
    }

    @Test
    void aMarkThatMayStandBetweenThousandsIsNotGuessed() throws IOException {
        refused(() -> values("850|1.234|12", DETECT), "line 2", "Hint.CONTINUOUS");
        assertThat(values("850|1.234", DETECT, Hint.CONTINUOUS).values()).containsExactly(850, 1.234);
        assertThat(values("2.500|1.234", DETECT).values()).containsExactly(2.5, 1.234);
        refused(() -> values("town;area|A;1,234|B;0.5", DETECT, Hint.CONTINUOUS), "line 2", "plain digits");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            1.5|-0.5 => negative
            1.5|NaN => 'NaN'
            1.5|inf => 'inf'
            1.5|1e400 => too large
            1.5|1e-400 => too small
            town,area|A,1.501|B,2.25|Total,3.75 => a total
            """)
    void refusesWhatIsNoMeasurement(String text, String cause) {
        refused(() -> values(text, DETECT), cause);
    }
}
