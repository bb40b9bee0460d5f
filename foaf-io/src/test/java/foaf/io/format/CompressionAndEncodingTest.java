package foaf.io.format;

import static foaf.io.format.ArchiveTest.gzip;
import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.FORMATS;
import static foaf.io.format.InMemoryFiles.bytes;
import static foaf.io.format.InMemoryFiles.graph;
import static foaf.io.format.InMemoryFiles.read;
import static foaf.io.format.InMemoryFiles.refused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import foaf.core.Network;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionAndEncodingTest {
    private static final String TABLE = "from,to\nJosé,Zoë\nZoë,€\n";
    private static final String GRAPH = "José=Zoë/Zoë=€";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkTellsTheEncoding(String charset) {
        assertThat(graph(read(("\ufeff" + TABLE).getBytes(Charset.forName(charset)), "a", DETECT)))
                .isEqualTo(GRAPH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void unmarkedTextIsReadAcrossEveryBufferBoundary(String charset) {
        LoadedNetwork loaded = read((TABLE + "Zoë,€\n".repeat(70_000)).getBytes(Charset.forName(charset)), "a", DETECT);
        assertThat(graph(loaded)).isEqualTo(GRAPH);
        assertThat(loaded.duplicatesMerged()).isEqualTo(70_000);
        assertThat(loaded.notes().toString().contains("line 2 is not UTF-8")).isEqualTo(charset.equals("windows-1252"));
    }

    @Test
    void aGivenOrDeclaredEncodingIsUsed() {
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(graph(read("Аня Юра".getBytes(cyrillic), "a", DETECT.withEncoding(cyrillic))))
                .isEqualTo("Аня=Юра");
        String xml = "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='Аня'/></graph></graphml>";
        assertThat(graph(read(xml.getBytes(cyrillic), "a", DETECT))).isEqualTo("Аня");
        refused(
                () -> read("a b\nc é\n".getBytes(ISO_8859_1), "a", DETECT.withEncoding(UTF_8)),
                "line 2",
                "not valid UTF-8");
    }

    @Test
    void refusesACutInsideACharacter() {
        byte[] whole = bytes("é a|a €");
        refused(() -> read(Arrays.copyOf(whole, whole.length - 1), "a", DETECT), "line 2", "cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zip"})
    void packedFilesReadByContentAndEveryCutIsRefused(String ending, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.txt." + ending);
        FORMATS.write(Network.complete(12), file);
        byte[] packed = Files.readAllBytes(file);
        assertThat(read(packed, "input", DETECT).network()).isEqualTo(Network.complete(12));
        // The last bytes of a zip archive come after all that it says of its files.
        for (int length = 10; length < packed.length - (ending.equals("zip") ? 18 : 0); length += 7) {
            byte[] cut = Arrays.copyOf(packed, length);
            refused(() -> read(cut, "input", DETECT), "input: the " + ending + " data is damaged or cut off");
        }
    }

    @Test
    void readsEveryMemberOfAJoinedGzip() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(gzip(bytes("1 2|")));
        joined.write(gzip(bytes("2 3|")));
        assertThat(graph(read(joined.toByteArray(), "a", DETECT))).isEqualTo("1=2/2=3");
    }

    @Test
    void namesWhatIsNotText(@TempDir Path folder) {
        refused(() -> read(new byte[0], "a", DETECT), "a: the file is empty");
        refused(() -> read(bytes("%PDF-1.7|1 0 obj"), "a", DETECT), "PDF");
        refused(() -> read(bytes("1 2|3 \0"), "a", DETECT), "line 2", "binary or damaged");
        refused(() -> FORMATS.read(folder), "is a folder");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        refused(() -> read("a " + "b".repeat(70_000)), "line 1", "a name is past the limit");
        byte[] member = gzip(("#" + " ".repeat(1 << 20) + "\n").getBytes(UTF_8));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.write(gzip(bytes("*Vertices 1|")));
        for (int i = 0; i < 300; i++) {
            bomb.write(member);
        }
        refused(() -> read(bomb.toByteArray(), "a", DETECT), "unpacked size is past the limit");
        byte[] wrapped = gzip(gzip(gzip(gzip(bytes("1 2")))));
        refused(() -> read(wrapped, "a", DETECT), "packed more than 3 times");
    }

    @Test
    void repeatsAreCountedThoughTheyAreNotStored() {
        int blocks = 100_000;
        byte[] file = "1 2\n3 3\n2 4\n".repeat(blocks).getBytes(UTF_8);
        LoadedNetwork loaded = read(file, "a", DETECT);
        assertThat(graph(loaded)).isEqualTo("1=2/2=4/3");
        assertThat(loaded.duplicatesMerged()).isEqualTo(2L * blocks - 2);
        assertThat(loaded.loopsDropped()).isEqualTo(blocks);
    }

    @Test
    void aFailingDiskIsNotBlamedOnTheFile() {
        InputStream failing = InputStream.nullInputStream();
        assertThatIOException()
                .isThrownBy(() -> {
                    failing.close();
                    FORMATS.read(failing, "a.gz", DETECT);
                })
                .withMessageContaining("cannot read a.gz");
    }
}
