package foaf.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What an option writes, and what the ending of a name promises. */
enum OutputKind {
    FOLDER(""),
    TABLE("csv tsv tab"),
    PICTURE("png svg pdf jpg jpeg gif eps ps tif tiff webp bmp"),
    NETWORK(
            "gml graphml gexf net paj pajek mtx metis dot gv adjlist edgelist edges ncol cyjs graphology dl sif lgl tgf"),
    JSON("json"),
    PAGE("html htm"),
    TEXT("txt dat"),
    OTHER_FILE("xls xlsx ods parquet feather h5 hdf5 npy npz mat rds rdata pkl xml yaml yml md tex docx"
            + " gz bz2 xz zip zst tar tgz");

    private static final String COMPRESSED = "(?i)\\.(gz|bz2|xz|zip)$";

    private final String endings;

    OutputKind(String endings) {
        this.endings = endings;
    }

    /** What an argument writes, told by the conventions for names and labels that all commands follow. */
    static Optional<OutputKind> writtenBy(ArgSpec argument) {
        String name = argument instanceof OptionSpec option ? option.longestName() : "";
        if (argument.type() != Path.class) {
            return Optional.empty();
        } else if (name.endsWith("-csv") || name.equals("--write-vertices")) {
            return Optional.of(TABLE);
        } else if (name.equals("--plot") || argument.paramLabel().equals("PICTURE")) {
            return Optional.of(PICTURE);
        } else if (name.equals("--out")) {
            return Optional.of(FOLDER);
        }
        return name.equals("--output")
                        || name.equals("--model")
                        || argument.paramLabel().equals("OUT")
                ? Optional.of(NETWORK)
                : Optional.empty();
    }

    /** Whether a table of this name is written as something other than plain CSV. */
    static boolean isConverted(Path table) {
        return !uncompressed(table).equals(table)
                || List.of("tsv", "tab", "json").contains(ending(table));
    }

    /** The name without the ending of a compression that foaf writes. */
    static Path uncompressed(Path path) {
        return Path.of(path.toString().replaceFirst(COMPRESSED, ""));
    }

    /** Empty for a name with no ending, or with one such as {@code .v2} that promises nothing. */
    static Optional<OutputKind> promisedBy(Path path) {
        String ending = ending(path);
        return ending.isEmpty()
                ? Optional.empty()
                : Stream.of(values())
                        .filter(kind -> List.of(kind.endings.split(" ")).contains(ending))
                        .findFirst();
    }

    static String ending(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
