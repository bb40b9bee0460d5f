package foaf.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TableTest {
    private final Table table =
            new Table("name", "value").add("=1+1", -0.25).add("a,b", Double.NaN).add("big", Long.MAX_VALUE);

    @Test
    void csvKeepsTextAsTextAndNumbersAsNumbers() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table.writeCsv(out);
        assertThat(out.toString(UTF_8)).isEqualTo("name,value\n'=1+1,-0.25\n\"a,b\",\nbig,9223372036854775807\n");
    }

    @Test
    void jsonHasNullForWhatIsUndefinedAndKeepsLongsWhole() {
        List<?> rows = (List<?>) Json.read(Json.write(Map.of("rows", table))).get("rows");
        assertThat(rows)
                .<Object>map(row -> ((Map<?, ?>) row).get("value"))
                .containsExactly(-0.25, null, Long.MAX_VALUE);
        assertThatThrownBy(() -> Json.read("{\"a\": [1")).hasMessageContaining("damaged JSON");
    }

    @Test
    void numbersAreTheShortestThatReadBack() {
        // JDK 17 prints the first as 1.9999999999999998E23.
        assertThat(Numbers.full(2e23)).isEqualTo("2.0E23");
        assertThat(Numbers.full(3.0)).isEqualTo("3");
        assertThat(List.of(2.0 / 3, 1234567.8, 1.5e-7, 2.5e20))
                .map(Numbers::brief)
                .containsExactly("0.666667", "1234568", "1.5e-7", "2.5e20");
    }
}
