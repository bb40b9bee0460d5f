package foaf.io.format.table;

import foaf.io.format.cells.Cells;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.Hints;
import foaf.io.format.cells.Row;
import foaf.io.format.cells.Sample;
import foaf.io.format.graph.Draft;
import foaf.io.format.text.Faults;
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
record Heading(int top, boolean inRow, List<String> names, boolean settled) {
    /** A comment which says that the first row is an edge, however it looks. */
    static final String NO_HEADER = "# no header";

    int firstEdge() {
        return inRow ? top + 1 : top;
    }

    static Heading of(Sample sample, Hints hints, Draft draft) {
        if (!hints.header()
                .orElseGet(() ->
                        sample.comments().stream().noneMatch(line -> line.text().equals(NO_HEADER)))) {
            return new Heading(0, false, commented(sample, 0, hints), true);
        }
        OptionalInt found = IntStream.range(0, Math.min(sample.rows().size(), Sample.PREAMBLE_ROWS))
                .filter(i -> hasNames(sample.rows().get(i).cells(), hints) || (i > 0 && endsTitles(sample, i)))
                .findFirst();
        int top = found.orElseGet(() -> FirstRow.namesEnds(sample, 0) ? 0 : sample.top());
        Row row = sample.rows().get(top);
        if (top > 0) {
            draft.note("skipped " + Faults.counted(top, "line", "lines") + " above the table, from "
                    + sample.rows().get(0).shown());
        }
        if (found.isEmpty() && hints.header().isEmpty() && !FirstRow.isHeader(sample, top, hints, draft)) {
            List<String> names = commented(sample, top, hints);
            return new Heading(top, false, names, !names.isEmpty());
        }
        if (sample.from(top + 1).isEmpty()) {
            sample.rethrow();
            throw Faults.at(row.line(), "there are no edges below the header");
        }
        return new Heading(top, true, row.cells(), true);
    }

    private static boolean hasNames(List<String> cells, Hints hints) {
        List<String> names = hints.columns().stream()
                .filter(column -> !Cells.isDigits(column.strip()))
                .toList();
        return !names.isEmpty() && names.stream().allMatch(name -> HeaderWords.find(cells, name) >= 0);
    }

    /** Whether a row such as Source, Target comes after lines that are no edges. */
    private static boolean endsTitles(Sample sample, int index) {
        Row row = sample.rows().get(index);
        Row above = sample.rows().get(index - 1);
        return FirstRow.namesEnds(sample, index)
                && !FirstRow.recurs(sample, index)
                && !sample.recurs(above.cell(0), index)
                && !sample.recurs(above.cell(1), index)
                && (HeaderWords.isUsual(row.cells()) || row.afterGap() || above.size() != row.size());
    }

    /** The last comment above the table, if it names the columns, as those of SNAP and NumPy do. */
    private static List<String> commented(Sample sample, int top, Hints hints) {
        if (sample.comments().isEmpty()) {
            return List.of();
        }
        String text = sample.comments().get(sample.comments().size() - 1).text().replaceFirst("^[#%/\\s]+", "");
        String separator =
                text.indexOf('\t') >= 0 ? "\t" : sample.isSpaced() ? "[\\s,]+" : "\\Q" + sample.separator() + "\\E";
        List<String> cells = List.of(text.split(separator, -1));
        boolean fits = cells.size() == sample.rows().get(top).size()
                && (hasNames(cells, hints) || HeaderWords.named(cells).isPresent());
        return fits ? cells : List.of();
    }
}
