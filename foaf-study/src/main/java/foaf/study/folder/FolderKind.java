package foaf.study.folder;

import foaf.core.BadInputException;
import foaf.io.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of folder that commands write. Each is told by its files, so that no command writes into another's. */
public enum FolderKind {
    RUNS("the runs of 'foaf simulate'"),
    FIGURES("the figures of 'foaf reproduce'"),
    FIT("the report of 'foaf fit'");

    public static final String MANIFEST = "manifest.json";
    public static final String REPORT = "report.html";
    /** The {@code kind} in a manifest of figures. */
    public static final String FIGURES_KIND = "foaf figures";
    /** The list of the files of a reproduction that its manifest lacks. */
    public static final String UNLISTED_FIGURES = ".foaf-figures";
    /** How the title of a report of fit begins, in every release. */
    public static final String FIT_TITLE = "Models of ";

    private static final String RUNS_KIND = "foaf run folder";
    private static final Set<String> RUN_FILES =
            Set.of(MANIFEST, "journal", "journal.start", ".lock", "runs.csv", "summary.csv", "degrees.csv");
    private static final int HEAD_BYTES = 1 << 16;

    private final String contents;

    FolderKind(String contents) {
        this.contents = contents;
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
        if (RUNS_KIND.equals(kind)) {
            return Optional.of(RUNS);
        }
        if (FIGURES_KIND.equals(kind) || Files.exists(folder.resolve(UNLISTED_FIGURES))) {
            return Optional.of(FIGURES);
        }
        return isFitReport(folder.resolve(REPORT)) ? Optional.of(FIT) : Optional.empty();
    }

    /** Throws a {@link BadInputException} if a file has a name that its run folder or folder of figures uses. */
    public static void requireNotPartOfOne(Path file) throws IOException {
        Path real = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Objects.requireNonNullElse(real.getParent(), real);
        String name = String.valueOf(real.getFileName());
        boolean ofRuns =
                RUN_FILES.contains(name) && RUNS_KIND.equals(manifest(folder).get("kind"));
        if (ofRuns || (Files.exists(real) && listedFigures(folder).contains(name))) {
            throw new BadInputException("cannot write " + file + ": that name belongs to "
                    + (ofRuns ? RUNS : FIGURES).contents + " in its folder; choose another");
        }
    }

    /** Whether a run folder, which need not exist yet, would take this path for itself or for one of its files. */
    public static boolean isFileOfRunFolder(Path file, Path folder) {
        Path wanted = file.toAbsolutePath().normalize();
        Path home = folder.toAbsolutePath().normalize();
        return home.startsWith(wanted) || RUN_FILES.stream().map(home::resolve).anyMatch(wanted::equals);
    }

    /** A manifest of figures and the files that it lists; empty if the folder has no such manifest. */
    public static Set<String> listedFigures(Path folder) throws IOException {
        Map<String, @Nullable Object> manifest = manifest(folder);
        if (!FIGURES_KIND.equals(manifest.get("kind"))) {
            return Set.of();
        }
        Set<?> listed = manifest.get("sha256") instanceof Map<?, ?> checksums ? checksums.keySet() : Set.of();
        return Stream.concat(Stream.of(MANIFEST), listed.stream().map(String::valueOf))
                .collect(Collectors.toSet());
    }

    public static boolean isFitReport(Path file) throws IOException {
        String head = head(file);
        return head.contains("<title>" + FIT_TITLE) && head.contains("default-src 'none'");
    }

    /** The beginning of a file as text, which is empty if there is no such file. */
    public static String head(Path file) throws IOException {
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
