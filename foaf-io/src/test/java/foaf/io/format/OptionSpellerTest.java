package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.read;
import static foaf.io.format.InMemoryFiles.refused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OptionSpellerTest {
    private static final ReadOptions BRACKETED = DETECT.withSpeller(new OptionSpeller() {
        @Override
        public String spell(ReadOption option, Object... values) {
            return option + spellValues(values);
        }

        @Override
        public String spellValues(Object... values) {
            return List.of(values).toString();
        }
    });

    @Test
    void theDefaultSpellsJavaThatCanBePasted() {
        OptionSpeller java = DETECT.speller();
        assertThat(java.spell(ReadOption.COLUMNS, "1", "2")).isEqualTo("ReadOptions.withColumns(\"1\", \"2\")");
        assertThat(java.spell(ReadOption.HEADER, false)).isEqualTo("ReadOptions.withHeader(false)");
        assertThat(java.spell(ReadOption.MEMBER, "a\\\"b")).isEqualTo("ReadOptions.withMember(\"a\\\\\\\"b\")");
        refused(() -> read("1 2|2 3", DETECT.withColumns("1,2")), "such as \"1\", \"2\" or \"from\", \"to\"");
    }

    @Test
    void theCallersSpellerReachesEveryStageOfReading() {
        byte[] latin = "é b".getBytes(ISO_8859_1);
        refused(() -> read("1 2", BRACKETED.withMember("a")), "MEMBER[] is for zip");
        refused(() -> read(latin, "a", BRACKETED.withEncoding(US_ASCII)), "needs another ENCODING[]");
        assertThat(read(latin, "a", BRACKETED).notes())
                .singleElement()
                .asString()
                .endsWith("give ENCODING[]");
        refused(() -> read("1 2", BRACKETED.withFormat("gml")), "FORMAT[] names the format");
        refused(() -> read("graph [ ]", BRACKETED.withTwoModes()), "TWO_MODES[] is for edge lists");
        refused(() -> read("town,giver,taker|Oslo,a,b|Rome,b,c", BRACKETED), "give COLUMNS[2, 3]");
        refused(() -> read("mentor,pupil|Ann,Bob|Bob,Cy", BRACKETED), "give HEADER[true]", "give HEADER[false]");
        assertThat(read("graph { a -- b [weight=0] }", BRACKETED).notes())
                .anyMatch(note -> note.endsWith("give ZERO_WEIGHTS_DROPPED[true]"));
    }

    @Test
    void theCallersSpellerReachesAColumnOfValues() {
        refused(() -> readValues("1 2|2 3"), "give FREQUENCIES[] if", "COLUMNS[] with", "AS_NETWORK[] if");
        refused(() -> readValues("850|1.234|12"), "give CONTINUOUS[] if");
    }

    private static void readValues(String text) throws IOException {
        CountColumn.readValues(new ByteArrayInputStream(InMemoryFiles.bytes(text)), "values", BRACKETED, Set.of());
    }
}
