package foaf.study.fit;

import foaf.io.Json;
import foaf.io.WholeFile;
import foaf.io.chart.Picture;
import foaf.study.folder.FolderKind;
import foaf.study.folder.ReplaceableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of one fit. They replace those of an earlier fit, and nothing else. */
public final class FitFolder {
    private static final String JSON = "fit.json";
    private static final List<String> DATA = Stream.concat(
                    Stream.of(JSON), Stream.of(FitTables.values()).map(table -> table.file))
            .toList();

    private FitFolder() {}

    /** Refuses a folder that cannot take the files of any fit, since the number of models is not yet known. */
    public static ReplaceableFiles requireWritable(Path folder) throws IOException {
        FolderKind.FIT.requireNoOtherIn(folder);
        WholeFile.requireWritable(folder.resolve(FolderKind.REPORT));
        List<String> names = new ArrayList<>(List.of(FolderKind.REPORT, FolderKind.MANIFEST));
        names.addAll(DATA);
        names.addAll(picturesIn(folder));
        names.forEach(name -> WholeFile.requireWritable(folder.resolve(name)));
        ReplaceableFiles replaceable = new ReplaceableFiles(FolderKind.FIT, folder);
        replaceable.requireFree(names);
        return replaceable;
    }

    private static List<String> picturesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(FitPictures::isFile)
                    .sorted()
                    .toList();
        }
    }

    /** Writes the numbers first and the manifest last. Returns the file of the page. */
    public static Path write(FitOutcome outcome, Path folder) throws IOException {
        ReplaceableFiles replaceable = requireWritable(folder);
        Map<String, Picture> pictures = FitPictures.of(outcome);
        List<String> names = new ArrayList<>(DATA);
        pictures.keySet().forEach(name -> names.addAll(FitPictures.files(name)));
        names.add(FolderKind.REPORT);
        replaceable.reserve(names);
        replaceable.delete(picturesIn(folder).stream()
                .filter(name -> !names.contains(name))
                .toList());

        WholeFile.write(folder.resolve(JSON), Json.write(FitJson.of(outcome)));
        for (FitTables table : FitTables.values()) {
            table.of(outcome).writeCsv(folder.resolve(table.file));
        }
        for (Map.Entry<String, Picture> picture : pictures.entrySet()) {
            for (String name : FitPictures.files(picture.getKey())) {
                picture.getValue().write(folder.resolve(name));
            }
        }
        Path page = folder.resolve(FolderKind.REPORT);
        FitPage.of(outcome, pictures, DATA).write(page);
        replaceable.finish(Map.of("seed", outcome.seed()), names);
        return page;
    }
}
