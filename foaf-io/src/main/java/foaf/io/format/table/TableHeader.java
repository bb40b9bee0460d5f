package foaf.io.format.table;

import foaf.io.format.ReadOptions;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.ParseErrors;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Where the edges of a table start, and what its columns are called.
 *
 * @param top the first row of the sample that is no title
 * @param inRow whether that row is a header
 * @param names the names in the header or in a comment that stands for one, or none
 * @param settled whether the file or the user has said that the row after any header is an edge
 */
record TableHeader(int top, boolean inRow, List<String> names, boolean settled) {
    /** A comment which says that the first row is an edge, however it looks. */
    static final String NO_HEADER = "# no header";

    int firstEdge() {
        return inRow ? top + 1 : top;
    }

    static TableHeader of(TableSample sample, ReadOptions options, ParsedGraphBuilder builder) {
        if (!sample.isText()) {
            boolean named = options.header().orElseThrow();
            return new TableHeader(0, named, named ? sample.row(0).cells() : List.of(), true);
        }
        boolean disclaimed =
                sample.comments().stream().anyMatch(line -> line.text().equals(NO_HEADER));
        if (!options.header().orElse(!disclaimed)) {
            return new TableHeader(0, false, namesInComment(sample, 0, options), true);
        }
        OptionalInt found = IntStream.range(0, Math.min(sample.rows().size(), TableSample.PREAMBLE_ROWS))
                .filter(i -> hasNames(sample.row(i).cells(), options) || (i > 0 && endsTitles(sample, i)))
                .findFirst();
        int top = found.orElseGet(() -> FirstRowClassifier.namesEnds(sample, 0) ? 0 : sample.top());
        SampledRow row = sample.row(top);
        if (top > 0) {
            builder.note("skipped " + ParseErrors.counted(top, "line", "lines") + " above the table, from "
                    + sample.row(0).shown());
        }
        if (found.isEmpty() && options.header().isEmpty() && !new FirstRowClassifier(sample, top, builder).isHeader()) {
            List<String> names = namesInComment(sample, top, options);
            return new TableHeader(top, false, names, !names.isEmpty());
        }
        if (sample.from(top + 1).isEmpty()) {
            sample.rethrow();
            throw row.error("there are no edges below the header");
        }
        return new TableHeader(top, true, row.cells(), true);
    }

    private static boolean hasNames(List<String> cells, ReadOptions options) {
        List<String> names = options.columns().stream()
                .filter(column -> !CellText.isDigits(column.strip()))
                .toList();
        return !names.isEmpty() && names.stream().allMatch(name -> HeaderWords.find(cells, name) >= 0);
    }

    /** Whether a row such as Source, Target comes after lines that are no edges. */
    private static boolean endsTitles(TableSample sample, int index) {
        SampledRow row = sample.row(index);
        SampledRow above = sample.row(index - 1);
        return FirstRowClassifier.namesEnds(sample, index)
                && !FirstRowClassifier.recurs(sample, index)
                && !sample.recurs(above.cell(0), index)
                && !sample.recurs(above.cell(1), index)
                && (HeaderWords.hasSourceAndTarget(row.cells()) || row.afterGap() || above.size() != row.size());
    }

    /** The last comment above the table, if it names the columns, as those of SNAP and NumPy do. */
    private static List<String> namesInComment(TableSample sample, int top, ReadOptions options) {
        if (sample.comments().isEmpty()) {
            return List.of();
        }
        String text = sample.lastComment().orElseThrow().replaceFirst("^[#%/\\s]+", "");
        String separator =
                text.indexOf('\t') >= 0 ? "\t" : sample.isSpaced() ? "[\\s,]+" : "\\Q" + sample.separator() + "\\E";
        List<String> cells = List.of(text.split(separator, -1));
        boolean fits = cells.size() == sample.row(top).size()
                && (hasNames(cells, options) || HeaderWords.namedEnds(cells).isPresent());
        return fits ? cells : List.of();
    }
}
