package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.NameTable;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the rows of a table of vertices start, and which column holds the ids.
 *
 * @param first the number of rows above those of the vertices
 * @param header the names of the columns, or none
 * @param index the names of the columns that are a DataFrame's index
 */
record VertexLayout(int first, List<String> header, List<String> index, int id) {
    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d)|\\.0+$");

    /** A table that the user has {@code given} may match only some vertices, or spell their ids in another way. */
    static VertexLayout of(TableSample sample, List<String> index, NameTable ids, boolean given) {
        Predicate<String> isVertex = given ? loosely(ids) : cell -> ids.find(cell) >= 0;
        int top = !sample.isText()
                ? 0
                : IntStream.range(0, Math.min(sample.rows().size(), TableSample.PREAMBLE_ROWS))
                        .takeWhile(i -> sample.row(i).cells().stream().allMatch(cell -> ids.find(cell) < 0))
                        .filter(i -> HeaderWords.find(sample.row(i).cells(), "id") >= 0)
                        .findFirst()
                        .orElse(sample.top());
        SampledRow row = sample.row(top);
        // A header has words, and no vertex, where the rows below it have the most vertices.
        int likely = idColumns(List.of(), List.of(), false, sample.from(top), isVertex, given)
                .get(0);
        boolean headed = !sample.isText()
                || (given && row.cell(0).equals("id"))
                || (ids.find(row.cell(likely)) < 0
                        && !row.isNumber(likely)
                        && (sample.comments().isEmpty()
                                || row.cells().stream().anyMatch(HeaderWords::namesEntity)
                                || (given && namesInComment(sample, row.width()).isEmpty())));
        List<SampledRow> body = sample.from(headed ? top + 1 : top);
        int width = TableSample.mode(body, SampledRow::width);
        List<String> header = headed ? row.asHeader(width) : namesInComment(sample, width);
        List<Integer> best = idColumns(header, index, !headed, body, isVertex, given);
        int id = best.get(0);
        VertexLayout layout = new VertexLayout(
                headed ? top + 1 : top, header.stream().map(String::strip).toList(), index, id);
        String remedy = "call the column of ids id"
                + (index.isEmpty() ? " in the header" : ", or make it an index with a name");
        if (given
                && HeaderWords.namedEnds(header).filter(ends -> ends.has(id)).isPresent()
                && !index.contains(header.get(id))) {
            throw new BadInputException("its header is that of a list of edges; if it does list vertices, " + remedy);
        }
        if (best.size() > 1) {
            throw new BadInputException("either " + layout.shown(id) + " or " + layout.shown(best.get(1))
                    + " could hold the ids; " + remedy);
        }
        return layout;
    }

    /** Takes 01 and 1.0 for 1. That only finds the column, so that the join can report the difference. */
    private static Predicate<String> loosely(NameTable ids) {
        UnaryOperator<String> plain = text -> text.startsWith("0") || text.endsWith("0")
                ? PADDING.matcher(text).replaceAll("")
                : text;
        NameTable loose = new NameTable(() -> 0);
        IntStream.range(0, ids.size()).mapToObj(ids.names()).map(plain).forEach(loose::add);
        return cell -> loose.find(plain.apply(cell)) >= 0;
    }

    /** The names of the columns in the last comment, or none unless they fit the rows. */
    private static List<String> namesInComment(TableSample sample, int width) {
        List<String> words = sample.lastComment()
                .map(text -> List.of(text.substring(1).split("[,;\t]", -1)))
                .orElse(List.of());
        return words.size() == width ? words : List.of();
    }

    /**
     * The column by which the edges name the vertices. Row numbers often match as well as the ids do, so among the
     * columns that match fairly well the header decides: first an id, then a named index, then a name, and row numbers
     * last. Netzschleuder's edges do refer to the index, which it names in a comment. Unless the best column is
     * declared, those that differ from it and match as well follow it.
     */
    private static List<Integer> idColumns(
            List<String> header,
            List<String> index,
            boolean inComment,
            List<SampledRow> rows,
            Predicate<String> isVertex,
            boolean given) {
        int width = rows.isEmpty()
                ? 1
                : Math.min(rows.get(0).width(), index.isEmpty() ? TableSample.PREAMBLE_ROWS : header.size());
        IntPredicate inIndex = i -> index.contains(HeaderWords.name(header, i));
        ToIntFunction<Integer> rank = i -> {
            String word = HeaderWords.key(HeaderWords.name(header, i));
            return word.equals(inComment ? "index" : "id")
                    ? 4
                    : !word.isEmpty() && inIndex.test(i)
                            ? 3
                            : !word.equals("id") && HeaderWords.isCounter(word)
                                    ? 0
                                    : HeaderWords.namesEntity(word) ? 2 : 1;
        };
        long[] matches = IntStream.range(0, width)
                .mapToLong(i ->
                        SampledRow.column(rows, i).distinct().filter(isVertex).count())
                .toArray();
        int first = IntStream.range(0, width)
                .filter(i -> rank.applyAsInt(i) > 0)
                .findFirst()
                .orElse(0);
        IntPredicate distinct = i -> SampledRow.column(rows, i).distinct().count() == rows.size();
        boolean named = IntStream.range(0, width).anyMatch(i -> rank.applyAsInt(i) == 4);
        // Numbers in a later column, such as groups, match some vertices by chance.
        IntPredicate mayBeIds = i -> !given
                || i <= first
                || inIndex.test(i)
                || rank.applyAsInt(i) > 1
                || (!named && distinct.test(i))
                || rows.stream().anyMatch(row -> row.isText(i));
        long most = IntStream.range(0, width)
                .filter(mayBeIds)
                .mapToLong(i -> matches[i])
                .max()
                .orElse(0);
        IntPredicate declared = i -> given
                && (rank.applyAsInt(i) == 4 ? matches[i] > 0 : i == first && 2 * matches[i] > most && distinct.test(i));
        int best = IntStream.range(0, width)
                .filter(mayBeIds)
                .filter(i ->
                        matches[i] == most || (2 * matches[i] > most && rank.applyAsInt(i) > 1) || declared.test(i))
                .boxed()
                .max(Comparator.comparingInt(rank).thenComparingLong(i -> matches[i]))
                .orElse(0);
        IntStream rivals = IntStream.range(0, given && rank.applyAsInt(best) < 3 && matches[best] > 0 ? width : 0)
                .filter(i -> mayBeIds.test(i) && matches[i] >= matches[best])
                .filter(i -> rows.stream().anyMatch(row -> !row.cell(i).equals(row.cell(best))));
        return IntStream.concat(IntStream.of(best), rivals).boxed().toList();
    }

    String shown(int column) {
        String shown = new TimeColumn(List.of(column)).shown(header);
        return index.contains(HeaderWords.name(header, column)) ? shown.replaceFirst("column \\d+", "index") : shown;
    }
}
