package foaf.study.folder;

import foaf.core.BadInputException;
import foaf.io.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of folder that commands write. Each is told by its files, so that no command writes into another's. */
public enum FolderKind {
    RUNS("foaf run folder", "runs", "foaf simulate"),
    FIGURES("foaf figures", "figures", "foaf reproduce"),
    FIT("foaf fit", "report", "foaf fit"),
    HISTORY("foaf history", "report", "foaf history"),
    LEARN("foaf learn", "report", "foaf learn"),
    COMPARE("foaf compare", "report", "foaf compare");

    public static final String MANIFEST = "manifest.json";
    public static final String REPORT = "report.html";
    /** How the title of a report of fit begins, in every release. */
    public static final String FIT_TITLE = "Models of ";

    private static final Set<String> RUN_FILES = Set.of(
            MANIFEST,
            "journal",
            "journal.start",
            "journal.rule",
            "journal.closure",
            ".lock",
            "runs.csv",
            "summary.csv",
            "degrees.csv");
    private static final int HEAD_BYTES = 1 << 16;

    final String key;

    final String command;
    private final String contents;

    FolderKind(String key, String contents, String command) {
        this.key = key;
        this.command = "'" + command + "'";
        this.contents = "the " + contents + " of " + this.command;
    }

    boolean isReport() {
        return this != RUNS && this != FIGURES;
    }

    /** The hidden list of the files that this kind's command wrote and its manifest lacks, such as .foaf-figures. */
    Path unlisted(Path folder) {
        return folder.resolve("." + key.replace(' ', '-'));
    }

    /** Throws a {@link BadInputException} if the folder belongs to another command. */
    public void requireNoOtherIn(Path folder) throws IOException {
        Optional<FolderKind> other = of(folder).filter(kind -> kind != this);
        if (other.isPresent()) {
            throw new BadInputException(folder + " holds " + other.get().contents + "; choose another folder");
        }
    }

    private static Optional<FolderKind> of(Path folder) throws IOException {
        Object kind = manifest(folder).get("kind");
        for (FolderKind candidate : values()) {
            if (candidate.key.equals(kind) || Files.exists(candidate.unlisted(folder))) {
                return Optional.of(candidate);
            }
        }
        return isFitReport(folder.resolve(REPORT)) ? Optional.of(FIT) : Optional.empty();
    }

    /** Throws a {@link BadInputException} if a file has a name that the results in its folder use. */
    public static void requireNotPartOfOne(Path file) throws IOException {
        Path real = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Objects.requireNonNullElse(real.getParent(), real);
        String name = String.valueOf(real.getFileName());
        for (FolderKind kind : values()) {
            boolean taken = kind == RUNS
                    ? RUN_FILES.contains(name)
                            && kind.key.equals(manifest(folder).get("kind"))
                    : Files.exists(real) && kind.listed(folder).containsKey(name);
            if (taken) {
                throw new BadInputException("cannot write " + file + ": that name belongs to " + kind.contents
                        + " in its folder; choose another");
            }
        }
    }

    /** Whether a run folder, which need not exist yet, would take this path for itself or for one of its files. */
    public static boolean isFileOfRunFolder(Path file, Path folder) {
        Path wanted = file.toAbsolutePath().normalize();
        Path home = folder.toAbsolutePath().normalize();
        return home.startsWith(wanted) || RUN_FILES.stream().map(home::resolve).anyMatch(wanted::equals);
    }

    /** The manifest of this kind in a folder, if any, and the files that it lists with their checksums. */
    Map<String, String> listed(Path folder) throws IOException {
        Map<String, @Nullable Object> manifest = manifest(folder);
        Map<String, String> listed = new HashMap<>();
        if (key.equals(manifest.get("kind"))) {
            if (manifest.get("sha256") instanceof Map<?, ?> checksums) {
                checksums.forEach((name, checksum) -> listed.put(String.valueOf(name), String.valueOf(checksum)));
            }
            listed.put(MANIFEST, "");
        }
        return listed;
    }

    static boolean isFitReport(Path file) throws IOException {
        String head = head(file);
        return head.contains("<title>" + FIT_TITLE) && head.contains("default-src 'none'");
    }

    /** The beginning of a file as text, which is empty if there is no such file. */
    static String head(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
        }
    }

    /** Empty for a manifest that is absent, damaged or not foaf's. */
    private static Map<String, @Nullable Object> manifest(Path folder) throws IOException {
        Path file = folder.resolve(MANIFEST);
        try {
            return Files.isReadable(file) && head(file).contains("\"foaf ")
                    ? Json.read(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                    : Map.of();
        } catch (BadInputException notJson) {
            return Map.of();
        }
    }
}
