package foaf.io.format.table;

import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.time.DateScanner;
import foaf.io.format.time.TimeWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The runs of adjacent cells that are a date or a clock time in most rows, as the words of "4/15/04 2:56 PM" are. */
final class DateRuns {
    private static final int MOST_COLUMNS = 50;
    private static final int MOST_WORDS = 8;

    private final DateScanner scanner = new DateScanner();
    private final List<List<Integer>> runs = new ArrayList<>();
    private final List<SampledRow> rows;
    private final List<String> names;
    private final int size;

    DateRuns(List<SampledRow> body, int size, List<String> names, boolean spaced) {
        rows = body.subList(0, Math.min(body.size(), TableSample.TRIAL_ROWS));
        this.size = size;
        this.names = names;
        int column = 0;
        while (column < Math.min(size, MOST_COLUMNS)) {
            int end = endOfRun(column);
            // The 7 is a vertex, and no day, in "7 May 15 2004" and in "7,May 2004".
            if (end > column + 1
                    && rows.get(0).cell(column).length() <= 2
                    && (!spaced || (endOfRun(column + 1) > end && !scanner.hasShortYear()))) {
                end = column;
            }
            if (end > column) {
                runs.add(IntStream.range(column, end).boxed().toList());
            }
            column = Math.max(end, column + 1);
        }
    }

    /** The column after the longest run from one on. The scanner is left with a date of that run. */
    private int endOfRun(int column) {
        int end = column + 1;
        // A duration looks like a clock time.
        while (end < Math.min(size, column + MOST_WORDS)
                && !(names.size() == size && TimeWords.isQuantity(names.get(end)))) {
            end++;
        }
        while (end > column && !isDate(IntStream.range(column, end).boxed().toList())) {
            end--;
        }
        return end;
    }

    private boolean isDate(List<Integer> cells) {
        List<SampledRow> filled = rows.stream()
                .filter(row -> cells.stream().noneMatch(i -> row.cell(i).isEmpty()))
                .toList();
        List<String> dates =
                new TimeColumn(cells).texts(filled).filter(scanner::scan).toList();
        return 2 * dates.size() > filled.size() && 4 * dates.size() > rows.size() && scanner.scan(dates.get(0));
    }

    Optional<List<Integer>> containing(int column) {
        return runs.stream().filter(run -> run.contains(column)).findFirst();
    }

    /** The header's names, moved along where one name stands above all the words of a date. */
    List<String> alignedNames() {
        List<String> aligned = new ArrayList<>(names);
        for (List<Integer> run : runs) {
            if (run.get(0) < aligned.size() && aligned.size() < size) {
                aligned.addAll(
                        run.get(0) + 1, Collections.nCopies(Math.min(run.size() - 1, size - aligned.size()), ""));
            }
        }
        return aligned;
    }
}
