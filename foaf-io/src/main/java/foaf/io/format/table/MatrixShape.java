package foaf.io.format.table;

import foaf.io.format.text.Faults;
import foaf.io.format.text.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A table seen as a matrix: which of its edges hold labels, and whether the rest is more like a matrix than an edge list.
 *
 * @param body the sampled rows of values
 * @param labels the labels of the columns, or none
 * @param offset 1 if each row starts with a label, else 0
 * @param size the number of columns of values
 */
record MatrixShape(List<Row> body, List<String> labels, int offset, int size, boolean complete) {
    static MatrixShape of(Sample sample) {
        int top = sample.top();
        Row first = sample.rows().get(top);
        List<Row> below = sample.from(top + 1);
        int width = Math.max(
                first.size(),
                sample.from(top).stream().mapToInt(Row::size).max().orElse(0));
        boolean textRows = !below.isEmpty() && below.stream().allMatch(row -> row.isText(0));
        boolean textColumns = IntStream.range(1, first.size()).anyMatch(first::isText);
        boolean noCorner =
                !below.isEmpty() && first.width() == width - 1 && below.stream().allMatch(row -> row.size() == width);
        boolean corner = (first.cell(0).isEmpty()
                        && below.stream().noneMatch(row -> row.cell(0).isEmpty()))
                || (textColumns ? below.stream().anyMatch(row -> row.isText(0)) : first.isText(0) && !textRows);
        if (noCorner || corner) {
            List<String> labels = first.cells().subList(noCorner ? 0 : 1, first.size());
            return new MatrixShape(below, labels, 1, labels.size(), sample.isComplete());
        }
        if (textColumns
                || (first.size() > 2 && first.countsFrom(0) && (below.size() == width || !sample.isComplete()))) {
            return new MatrixShape(below, first.cells(), 0, first.size(), sample.isComplete());
        }
        int offset = first.isText(0) ? 1 : 0;
        int most = sample.from(top).stream().allMatch(row -> row.width() == first.width())
                        && sample.isComplete()
                        && below.size() + 1 + offset == first.width()
                ? first.width()
                : width;
        return new MatrixShape(sample.from(top), List.of(), offset, most - offset, sample.isComplete());
    }

    boolean isMatrix() {
        if (size < 2 || body.isEmpty() || HeaderWords.directed(labels).isPresent()) {
            return false;
        }
        if (hasMatchingLabels()) {
            return true;
        }
        if (!all(cell -> Words.isNumber(cell) || isBlank(cell))) {
            return false;
        }
        boolean square = complete ? body.size() == size : body.size() <= size;
        boolean hollow = body.size() <= size && IntStream.range(0, body.size()).allMatch(i -> isZero(value(i, i)));
        if (size == 2) {
            return square && hollow && !labels.isEmpty() && offset == 1;
        }
        boolean binary = all(cell ->
                isZero(cell) || Double.parseDouble(cell.replace(',', '.').replaceFirst("[dD]", "e")) == 1);
        if ((square && hollow)
                || (binary && (size > 3 || body.size() > 2))
                || (hollow && size > 4 && body.size() > 2)) {
            return true;
        }
        if (square && (size > 4 || hasFractionAsEnd() || (isSymmetric() && !all(cell -> !Words.isZero(cell))))) {
            throw Faults.at(
                    body.get(0).line(),
                    "cannot tell whether this square of numbers is an adjacency matrix or an edge list;"
                            + " give --format matrix or --format edgelist");
        }
        return false;
    }

    /** Rows labelled as the columns are, beside what are mostly numbers, make a matrix even if a cell is damaged. */
    private boolean hasMatchingLabels() {
        Set<String> known = Set.copyOf(labels);
        long matches = body.stream()
                .filter(row -> row.isText(0))
                .map(row -> row.cell(0))
                .distinct()
                .filter(known::contains)
                .count();
        long words = body.stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .filter(cell -> !Words.isNumber(cell) && !isBlank(cell))
                .count();
        return offset == 1
                && (words == 0
                        ? matches == body.size()
                        : matches > Math.max(1, body.size() / 2) && 2 * words < (long) size * body.size());
    }

    /** Whether a cell is empty or holds NA or the like, as a diagonal often does. */
    static boolean isBlank(String cell) {
        return cell.isEmpty() || Cells.marksMissing(cell);
    }

    private static boolean isZero(String cell) {
        return Words.isZero(cell) || isBlank(cell);
    }

    private String value(int row, int column) {
        return body.get(row).cell(offset + column);
    }

    private boolean all(Predicate<String> test) {
        return body.stream().allMatch(row -> row.cells().stream().skip(offset).allMatch(test));
    }

    private boolean hasFractionAsEnd() {
        return IntStream.range(0, body.size())
                .anyMatch(i -> (value(i, 0) + " " + value(i, 1)).matches(".*\\b0[.,]\\d*[1-9].*"));
    }

    private boolean isSymmetric() {
        return IntStream.range(0, body.size())
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> value(i, j).equals(value(j, i))));
    }
}
