package foaf.io.format.table;

import foaf.io.format.ReadOptions;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.text.LineTokenizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One way to divide a table into labels and an adjacency matrix, and the evidence for it: the values are square,
 * symmetric, binary or zero on the diagonal, or the rows are labelled as the columns are.
 *
 * @param body the sampled rows of values
 * @param labels the labels of the columns, or none
 * @param offset the number of cells before the values of a row, of which the last is its label
 * @param size the number of columns of values
 * @param complete whether the sample holds the whole file
 * @param labelPenalty the evidence against this choice of labels
 */
record MatrixShape(
        List<SampledRow> body, List<String> labels, int offset, int size, boolean complete, double labelPenalty) {
    private static final double IMPOSSIBLE = 30;

    /**
     * The best of the shapes with or without column labels, and with 0, 1 or 2 columns of row labels. Two occur where
     * pandas puts its row numbers before the names.
     */
    static MatrixShape likeliest(TableSample sample, ReadOptions options) {
        List<SampledRow> rows = sample.from(sample.top());
        SampledRow first = rows.get(0);
        // A few more rows than columns show that it is not square, so the rest are not needed.
        rows = rows.subList(0, Math.min(rows.size(), first.width() + TableSample.TRIAL_ROWS));
        List<SampledRow> below = rows.subList(1, rows.size());
        int widest = rows.stream().mapToInt(SampledRow::size).max().orElse(0);
        // Empty cells at the end of every row count only if they make a square.
        int width = Math.max(widest, TableSample.mode(rows, SampledRow::width));
        boolean complete = sample.isComplete();
        boolean headed = options.header().orElse(first.cell(0).isEmpty() && first.isConsecutiveFrom(1));
        boolean noCorner = first.width() == widest - 1 && TableSample.mode(below, SampledRow::size) == widest;
        List<MatrixShape> shapes = new ArrayList<>();
        for (int offset = 0; offset <= Math.min(2, widest - 1); offset++) {
            shapes.add(new MatrixShape(rows, List.of(), offset, widest - offset, complete, headed ? IMPOSSIBLE : 0));
            if (width > widest && width - offset == rows.size()) {
                shapes.add(new MatrixShape(rows, List.of(), offset, width - offset, complete, headed ? IMPOSSIBLE : 0));
            }
            int corner = offset > 0 && noCorner ? offset - 1 : offset;
            List<String> labels = first.cells().subList(Math.min(corner, first.size()), first.size());
            boolean marked = corner < offset
                    || (offset > 0 && !first.isNumber(0))
                    || labels.stream().anyMatch(label -> !isValue(label));
            boolean fits = options.header().orElse(marked || (labels.size() > 2 && first.isConsecutiveFrom(corner)));
            shapes.add(new MatrixShape(below, labels, offset, labels.size(), complete, fits ? 0.1 : IMPOSSIBLE));
        }
        return Collections.max(shapes, Comparator.comparingDouble(MatrixShape::score));
    }

    /** The score, on the scale where the best edge list has 0. */
    double score() {
        if (body.isEmpty()) {
            return -9 * IMPOSSIBLE;
        }
        boolean textRows = offset > 0 && body.stream().anyMatch(row -> row.isText(offset - 1));
        boolean distinctRows = offset > 0 && rowLabels().size() == body.size();
        boolean fits = offset == 0
                || (offset == 1
                        ? textRows || (distinctRows && !labels.isEmpty()) || (isRowNumbers(0) && isSquare())
                        : textRows && isRowNumbers(0));
        double numbers = share(MatrixShape::isValue);
        long matches = textRows
                ? rowLabels().stream().filter(Set.copyOf(labels)::contains).count()
                : 0;
        // Rows labelled as the columns are make a matrix even if a cell is damaged.
        boolean matched =
                numbers == 1 ? matches == body.size() : numbers > 0.5 && matches > Math.max(1, body.size() / 2);
        double score = -6
                - (!matched && HeaderWords.directedPair(labels).isPresent() ? IMPOSSIBLE : 0)
                - labelPenalty
                - 0.1 * offset
                - (fits && (numbers == 1 || matched) ? 0 : IMPOSSIBLE * (2 - numbers));
        if (size <= 2) {
            return score
                    + (size == 2 && (matched || (isSquare() && hasZeroDiagonal() && offset > 0 && !labels.isEmpty()))
                            ? 12
                            : isSquare() ? 0.5 : 0);
        }
        double zeros = share(MatrixShape::isZero);
        boolean fraction = body.stream()
                .limit(size)
                .anyMatch(row -> (row.cell(offset) + " " + row.cell(offset + 1)).matches(".*\\b0[.,]\\d*[1-9].*"));
        return score
                + (matched ? 12 : 0)
                + (isSquare() ? (size > 4 || fraction ? 6 : 3) + (zeros > 0 && isSymmetric() ? 2 : 0) : 0)
                + (hasZeroDiagonal() && body.size() > 2
                        ? (size > 3 && (isSquare() || size > 4) ? 9 : isSquare() ? 5.5 : 3)
                        : 0)
                + (share(cell -> isZero(cell) || isOne(cell)) == 1 && (size > 3 || body.size() > 2) ? 9 : 0)
                + (textRows && distinctRows && !labels.isEmpty() && body.size() > 1 ? zeros > 0.2 ? 9 : 6 : 0);
    }

    /** Whether row i and column i are one vertex though their labels differ, as when one side is only numbered. */
    boolean hasMismatchedLabels() {
        if (offset == 0 || labels.isEmpty() || !isSquare() || rowLabels().equals(Set.copyOf(labels))) {
            return false;
        }
        boolean mirrored = isSymmetric()
                && IntStream.range(0, body.size())
                        .anyMatch(i -> IntStream.range(0, i).anyMatch(j -> !isZero(value(i, j))));
        return (isRowNumbers(offset - 1) || labelsAreColumnNumbers())
                ? mirrored || (hasZeroDiagonal() && size > 3)
                : mirrored && hasZeroDiagonal();
    }

    boolean labelsAreColumnNumbers() {
        return new SampledRow(0, labels).isConsecutiveFrom(0);
    }

    boolean isRowNumbers(int column) {
        return new ColumnProfile(body, column).isRowNumbers();
    }

    static boolean isValue(String cell) {
        return isZero(cell) || isOne(cell) || LineTokenizer.isNumber(cell);
    }

    /** Empty cells and NA count as zero, since a diagonal often has them. */
    static boolean isZero(String cell) {
        return cell.isEmpty()
                || (!cell.equals("1") && (LineTokenizer.isZeroOrFalse(cell) || CellText.marksMissing(cell)));
    }

    static boolean isOne(String cell) {
        return cell.equals("1") || cell.equalsIgnoreCase("true") || cell.matches("\\+?1[.,]0*+([eEdD][+-]?0++)?");
    }

    private Set<String> rowLabels() {
        return SampledRow.column(body, offset - 1).collect(Collectors.toSet());
    }

    private String value(int row, int column) {
        return body.get(row).cell(offset + column);
    }

    private double share(Predicate<String> test) {
        return body.stream()
                .flatMapToInt(row -> IntStream.range(0, size).map(i -> test.test(row.cell(offset + i)) ? 1 : 0))
                .average()
                .orElse(0);
    }

    private boolean isSquare() {
        return complete ? body.size() == size : body.size() <= size;
    }

    private boolean hasZeroDiagonal() {
        return body.size() <= size && IntStream.range(0, body.size()).allMatch(i -> isZero(value(i, i)));
    }

    private boolean isSymmetric() {
        return IntStream.range(0, body.size())
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> value(i, j).equals(value(j, i))));
    }
}
