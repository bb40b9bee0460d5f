package foaf.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page of the manual, and the code that it shows. */
record Page(Path file) {
    private static final Pattern FENCE = Pattern.compile("^```(\\w*)\\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("^public (?:final )?(?:record|class) (\\w+)", Pattern.MULTILINE);

    /** A fenced block. */
    record Block(String language, String code) {
        /** The public type that this Java block declares, or "" if it is a list of statements. */
        String typeName() {
            return PUBLIC_TYPE
                    .matcher(code)
                    .results()
                    .map(match -> match.group(1))
                    .findFirst()
                    .orElse("");
        }

        /** A list of statements as a program. */
        String asProgram(String header, String className) {
            return header + lines(true) + "\npublic class " + className
                    + " { public static void main(String[] args) throws Exception {\n" + lines(false) + "\n}}\n";
        }

        private String lines(boolean imports) {
            return code.lines()
                    .filter(line -> line.startsWith("import ") == imports)
                    .collect(Collectors.joining("\n"));
        }
    }

    static List<Page> all() throws IOException {
        try (Stream<Path> docs = Files.list(Foaf.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Foaf.ROOT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Page::new)
                    .toList();
        }
    }

    List<Block> blocks() throws IOException {
        return FENCE.matcher(Files.readString(file))
                .results()
                .map(match -> new Block(match.group(1), match.group(2)))
                .toList();
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
