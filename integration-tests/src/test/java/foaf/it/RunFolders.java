package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes and compares run folders. */
final class RunFolders {
    private RunFolders() {}

    /** The command line of simulate, from words joined by spaces and then further arguments. */
    static Object[] command(String words, Object... more) {
        return Stream.of(Stream.of("simulate"), Stream.of(words.split(" ")), Stream.of(more))
                .flatMap(part -> part)
                .toArray();
    }

    static Foaf.Result simulate(String words, Object... more) {
        return Foaf.run(command(words, more));
    }

    /** Every file by name, a character to a byte. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    static void assertSameBytes(Path folder, Path expected) throws IOException {
        assertThat(contents(folder).keySet()).isEqualTo(contents(expected).keySet());
        for (String name : contents(expected).keySet()) {
            assertThat(Files.mismatch(folder.resolve(name), expected.resolve(name)))
                    .as("the first differing byte of %s", name)
                    .isEqualTo(-1);
        }
    }

    static Path copy(Path folder, Path to) throws IOException {
        Files.createDirectories(to);
        for (String name : contents(folder).keySet()) {
            Files.copy(folder.resolve(name), to.resolve(name));
        }
        return to;
    }

    /** The cells of a line of CSV, whose only quoted cell is the model. */
    static List<String> cells(String line) {
        return Stream.of(line.split(",(?=[^\"]*$)", -1))
                .map(cell -> cell.replace("\"", ""))
                .toList();
    }
}
