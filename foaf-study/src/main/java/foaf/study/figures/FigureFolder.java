package foaf.study.figures;

import static foaf.study.folder.FolderKind.MANIFEST;
import static foaf.study.folder.FolderKind.REPORT;

import com.google.common.collect.ImmutableMap;
import foaf.core.support.Require;
import foaf.io.Table;
import foaf.io.WholeFile;
import foaf.io.chart.Figure;
import foaf.study.TestedClaim;
import foaf.study.folder.FolderKind;
import foaf.study.folder.ReplaceableFiles;
import foaf.study.report.Document;
import foaf.study.report.PaperDocuments;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files of one reproduction. Figures may be written from several threads at once. */
public final class FigureFolder {

    static final String CLAIMS = "claims.csv";

    private final Path folder;
    private final ReplaceableFiles replaceable;
    private final Set<String> taken = ConcurrentHashMap.newKeySet();

    /** Refuses, before any work, a folder that cannot take these figures. */
    public FigureFolder(Path folder, List<Figure> figures) throws IOException {
        this.folder = folder;
        taken.add(CLAIMS);
        List<String> names = new ArrayList<>(List.of(MANIFEST, REPORT));
        figures.forEach(figure -> names.addAll(Document.pictureFiles(figure.name())));
        names.forEach(name -> WholeFile.requireWritable(folder.resolve(name)));
        replaceable = new ReplaceableFiles(FolderKind.FIGURES, folder);
        replaceable.requireFree(names);
    }

    private static List<String> files(Figure figure, Figure.Content content) {
        List<String> files = new ArrayList<>(Document.pictureFiles(figure.name()));
        files.addAll(tables(figure, content).keySet());
        return files;
    }

    static Map<String, Table> tables(Figure figure, Figure.Content content) {
        Map<String, Table> tables = new LinkedHashMap<>();
        content.tables()
                .forEach((key, table) -> tables.put(figure.name() + (key.isEmpty() ? "" : "-" + key) + ".csv", table));
        return tables;
    }

    public void write(Figure figure, Figure.Content content) {
        try {
            replaceable.reserve(files(figure, content));
            for (Map.Entry<String, Table> table : tables(figure, content).entrySet()) {
                Require.that(
                        taken.add(table.getKey()),
                        "two tables would be written to " + table.getKey() + "; rename a figure or its table");
                table.getValue().writeCsv(folder.resolve(table.getKey()));
            }
            for (String name : Document.pictureFiles(figure.name())) {
                content.picture().write(folder.resolve(name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Writes the claims, the report and, last, the manifest. Returns all files. */
    public List<Path> finish(long seed, Map<Figure, Figure.Content> made, List<TestedClaim> claims) throws IOException {
        List<String> names = new ArrayList<>();
        List<Map<String, Object>> figures = new ArrayList<>();
        made.forEach((figure, content) -> {
            List<String> files = files(figure, content);
            names.addAll(files);
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", figure.name());
            entry.put("origin", FigureOrigin.of(figure).key);
            entry.put("caption", content.caption());
            entry.put("parameters", content.parameters());
            entry.put("files", files);
            figures.add(entry);
        });
        if (!claims.isEmpty()) {
            replaceable.reserve(List.of(CLAIMS));
            WholeFile.write(folder.resolve(CLAIMS), PaperDocuments.CLAIM.of(claims)::writeCsv);
            names.add(CLAIMS);
        }
        replaceable.reserve(List.of(REPORT));
        PaperPage.of(seed, made, claims).write(folder.resolve(REPORT));
        names.add(REPORT);

        replaceable.finish(ImmutableMap.of("seed", seed, "figures", figures), names);
        names.add(MANIFEST);
        return names.stream().map(folder::resolve).toList();
    }
}
