package foaf.io.format;

import static foaf.io.format.Texts.DETECT;
import static foaf.io.format.Texts.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountColumnTest {
    private static long[] counts(String text, ReadOptions options) throws IOException {
        return CountColumn.read(new ByteArrayInputStream(Texts.bytes(text)), "counts", options);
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
            k,count|1,50|2,20 => line 1 => --columns
            1 2|2 3 => line 1 => --degrees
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
}
