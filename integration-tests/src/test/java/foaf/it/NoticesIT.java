package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The licences of the libraries in the package. */
class NoticesIT {
    private static final String NAME = "foaf-" + System.getProperty("foaf.version");
    private static final Pattern LEGAL_TEXT = Pattern.compile("(?i)(licen[cs]e|notice|copying|mustread)[^/]*$");

    private static FileSystem archive;
    private static Path home;
    private static String notices;

    @BeforeAll
    static void open() throws IOException {
        archive = FileSystems.newFileSystem(Foaf.ROOT.resolve("foaf-cli/target/" + NAME + ".zip"));
        home = archive.getPath(NAME);
        notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.md"));
    }

    @AfterAll
    static void close() throws IOException {
        archive.close();
    }

    static List<String> jars() throws IOException {
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            return jars.map(jar -> jar.getFileName().toString())
                    .filter(name -> !name.startsWith("foaf-"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("jars")
    void aJarHasItsRowAndItsTexts(String jar) throws IOException {
        String library = jar.replaceFirst("-[0-9][0-9.]*(-jre)?\\.jar$", "");
        List<String> rows = notices.lines()
                .filter(line -> line.contains("`" + library + "`"))
                .toList();
        assertThat(rows).as("rows for %s", library).hasSize(1);

        List<String> carried = new ArrayList<>();
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(home.resolve("lib").resolve(jar)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (LEGAL_TEXT.matcher(name).find() && !name.endsWith(".class")) {
                    carried.add(name);
                    assertThat(home.resolve("licenses/" + library + "/" + name)).hasBinaryContent(zip.readAllBytes());
                }
            }
        }
        if (carried.isEmpty()) {
            assertThat(rows.get(0)).containsAnyOf("](licenses/", "public domain", "0BSD");
        }
    }

    @Test
    void everyLinkLeadsToItsText() throws IOException {
        StringBuilder texts = new StringBuilder();
        for (String link : Pattern.compile("]\\((.+?)\\)")
                .matcher(notices)
                .results()
                .map(match -> match.group(1))
                .toList()) {
            texts.append(new String(Files.readAllBytes(home.resolve(link)), UTF_8));
        }
        assertThat(Stream.of("Mikko Tommila", "SIL OPEN FONT LICENSE", "Adobe Systems", "Bitstream"))
                .allMatch(texts.toString()::contains);
    }
}
