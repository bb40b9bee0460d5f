package foaf.study.folder;

import foaf.core.BadInputException;
import foaf.io.Json;
import foaf.io.WholeFile;
import foaf.io.chart.Picture;
import foaf.io.chart.Report;
import foaf.study.report.Document;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where a {@link Document} is written. It replaces the files of an earlier report of its kind, and no others. */
public final class ReportFolder {
    private final FolderKind kind;
    private final String json;

    /** Matches every name that some report of this kind would write. None holds text of the user's. */
    private final String names;

    /**
     * The names are known ahead, so that a folder can be refused before the work.
     *
     * @param json the name of the JSON file, without the ending
     * @param tables a regular expression for those of the tables
     * @param pictures and one for those of the pictures
     */
    public ReportFolder(FolderKind kind, String json, String tables, String pictures) {
        this.kind = kind;
        this.json = json + ".json";
        names = "report\\.html|(manifest|" + json + ")\\.json|(" + tables + ")\\.csv|(" + pictures
                + ")\\.(png|svg|pdf)";
    }

    public List<String> dataFiles(Document document) {
        return List.copyOf(data(document).keySet());
    }

    private Map<String, WholeFile.Content> data(Document document) {
        Map<String, WholeFile.Content> data = new LinkedHashMap<>();
        data.put(json, out -> out.write(Json.write(document.json()).getBytes(StandardCharsets.UTF_8)));
        document.tables().forEach((name, rows) -> data.put(name + ".csv", rows::writeCsv));
        return data;
    }

    /** Refuses a file that a report in this folder, which need not exist yet, would replace. */
    private void requireApart(Path file, Path folder) {
        Path wanted = file.toAbsolutePath().normalize();
        Path home = folder.toAbsolutePath().normalize();
        if (home.startsWith(wanted)
                || (home.equals(wanted.getParent())
                        && String.valueOf(wanted.getFileName()).matches(names))) {
            throw new BadInputException(
                    "the report in " + folder + " needs the name " + file + " for itself; choose another folder");
        }
    }

    /** Refuses a folder that cannot take the files of every report, since it is not yet known which there will be, or one whose report would replace a kept file. */
    public ReplaceableFiles requireWritable(Path folder, Path... kept) throws IOException {
        Stream.of(kept).forEach(file -> requireApart(file, folder));
        kind.requireNoOtherIn(folder);
        WholeFile.requireWritable(folder.resolve(FolderKind.REPORT));
        List<String> present = presentIn(folder);
        present.forEach(name -> WholeFile.requireWritable(folder.resolve(name)));
        ReplaceableFiles replaceable = new ReplaceableFiles(kind, folder);
        replaceable.requireFree(present);
        return replaceable;
    }

    private List<String> presentIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches(names))
                    .sorted()
                    .toList();
        }
    }

    /** Writes the numbers first and the manifest last. Returns the file of the page, which has this title. */
    public Path write(Path folder, long seed, String title, Document document) throws IOException {
        Map<String, WholeFile.Content> data = data(document);
        Map<String, Picture> pictures = document.pictures();
        Report page = document.page(title);
        ReplaceableFiles replaceable = requireWritable(folder);
        List<String> written = new ArrayList<>(data.keySet());
        pictures.keySet().forEach(name -> written.addAll(Document.pictureFiles(name)));
        written.add(FolderKind.REPORT);
        if (!written.stream().allMatch(name -> name.matches(names))) {
            throw new IllegalArgumentException(written + " are not all among " + names);
        }
        replaceable.reserve(written);
        replaceable.delete(presentIn(folder).stream()
                .filter(name -> !written.contains(name))
                .toList());

        for (Map.Entry<String, WholeFile.Content> file : data.entrySet()) {
            WholeFile.write(folder.resolve(file.getKey()), file.getValue());
        }
        for (Map.Entry<String, Picture> picture : pictures.entrySet()) {
            for (String name : Document.pictureFiles(picture.getKey())) {
                picture.getValue().write(folder.resolve(name));
            }
        }
        page.write(folder.resolve(FolderKind.REPORT));
        replaceable.finish(Map.of("seed", seed), written);
        return folder.resolve(FolderKind.REPORT);
    }
}
