package foaf.study.figures;

import foaf.core.BadInputException;
import foaf.io.WholeFile;
import foaf.study.folder.FolderKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The files that reproductions have written in a folder, which are the only ones that another may replace. The manifest
 * lists those of the latest finished call, and a hidden file lists any others: those of earlier or interrupted calls.
 */
final class ReplaceableFiles {
    /** How the SVG of release 1.0.0 begins. */
    private static final String SVG_START = "<svg color-interpolation=\"auto\" color-rendering=\"auto\"";

    private final Path folder;
    private final Path unlisted;
    private final Set<String> names = new TreeSet<>();

    ReplaceableFiles(Path folder) throws IOException {
        this.folder = folder;
        unlisted = folder.resolve(FolderKind.UNLISTED_FIGURES);
        names.addAll(FolderKind.listedFigures(folder));
        if (Files.exists(unlisted)) {
            names.addAll(Files.readAllLines(unlisted));
        }
        names.removeIf(name -> !Files.exists(folder.resolve(name)));
        if (FolderKind.isFitReport(folder.resolve(FolderKind.REPORT))) {
            names.remove(FolderKind.REPORT);
        }
    }

    /** Throws a {@link BadInputException} if a file of one of these names exists and is not a reproduction's. */
    synchronized void requireFree(Collection<String> wanted) throws IOException {
        for (String name : wanted) {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !names.contains(name) && !isFromFirstRelease(name)) {
                throw new BadInputException(file + " is not "
                        + (name.equals(FolderKind.MANIFEST) ? "a manifest of figures" : "from 'foaf reproduce'")
                        + ", and would be lost; choose another folder, or move that file away");
            }
        }
    }

    /** Release 1.0.0 kept no list of earlier calls. Its figures are known by a PNG and a PDF beside an SVG of its own. */
    private boolean isFromFirstRelease(String name) throws IOException {
        if (FolderKind.head(folder.resolve(name)).startsWith("claim,statement,verdict,evidence\n")) {
            return true;
        }
        // A table is named FIGURE.csv or FIGURE-PART.csv, and a figure's name may have hyphens too.
        for (int end = name.lastIndexOf('.'); end > 0; end = name.lastIndexOf('-', end - 1)) {
            String figure = name.substring(0, end);
            if (!names.contains(figure + ".svg")
                    && Stream.of(".png", ".pdf").allMatch(ending -> Files.exists(folder.resolve(figure + ending)))
                    && FolderKind.head(folder.resolve(figure + ".svg")).startsWith(SVG_START)) {
                return true;
            }
        }
        return false;
    }

    /** Records files that are about to be written, once {@link #requireFree} allows it. */
    synchronized void reserve(Collection<String> wanted) throws IOException {
        requireFree(wanted);
        names.addAll(wanted);
        save();
    }

    /** Drops from the hidden list what the manifest now lists, and the list itself if that is all. */
    synchronized void finish() throws IOException {
        names.removeAll(FolderKind.listedFigures(folder));
        if (names.isEmpty()) {
            Files.deleteIfExists(unlisted);
        } else {
            save();
        }
    }

    private void save() throws IOException {
        WholeFile.write(unlisted, String.join("\n", names) + "\n");
    }
}
