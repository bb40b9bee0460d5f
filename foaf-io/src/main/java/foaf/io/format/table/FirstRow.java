package foaf.io.format.table;

import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.table.HeaderWords.Ends;
import java.util.List;
import java.util.regex.Pattern;

/** Judges, once the whole list is known, a first row that was read as an edge with nothing to say that it is one. */
final class FirstRow {
    private static final Pattern WORDS = Pattern.compile("[\\p{L}_]\\D*+");
    private static final int FEWEST_DECLARED = 6;

    private FirstRow() {}

    static void requireEdge(Sample sample, Heading heading, Ends ends, NamedEdges edges, long count, Draft draft) {
        if (count < 2 || sample.from(heading.top()).size() < 2) {
            return;
        }
        Row row = sample.rows().get(heading.top());
        String one = row.cell(ends.source());
        String other = row.cell(ends.target());
        long vertices = (long) edges.numbers() + edges.texts().size();
        if (row.size() == 2
                && couldBeSizes(one, other, count)
                && vertices <= Long.parseLong(one) + 2
                && isUsedOnce(other, edges)) {
            throw Heading.unsure(row.line(), row.shown(), "it also gives the numbers of vertices and edges below it");
        }
        if (!sample.isSpaced()
                && one.equals("0")
                && row.countsFrom(0)
                && isUsedOnce(one, edges)
                && isUsedOnce(other, edges)) {
            draft.note("took line " + row.line() + ", " + row.shown()
                    + ", for an edge; if it is the column numbers that pandas writes, give --header");
        }
        Row next = sample.rows().get(heading.top() + 1);
        boolean letters = one.length() == 1
                && other.length() == 1
                && next.cell(ends.source()).length() == 1
                && !(one + other).matches("uv|ij");
        if (!letters
                && couldBeWords(one, other, sample.from(heading.top() + 1))
                && isUsedOnce(one, edges)
                && isUsedOnce(other, edges)) {
            if (!sample.isSpaced() || vertices < 2 * count) {
                throw Heading.unsure(row.line(), row.shown(), "neither name comes up again");
            }
            draft.note(
                    "took line " + row.line() + ", " + row.shown() + ", for an edge; if it is a header, give --header");
        }
    }

    /** Whether two cells could be the numbers of vertices and of the rows that follow. */
    static boolean couldBeSizes(String one, String other, long rows) {
        return rows > FEWEST_DECLARED
                && other.equals(Long.toString(rows - 1))
                && one.matches("\\d{1,9}")
                && Long.parseLong(one) < rows - 1;
    }

    private static boolean couldBeWords(String one, String other, List<Row> below) {
        boolean numbered = one.contains("1") && other.equals(one.replace('1', '2')) && !Heading.hasKin(one, below);
        return numbered
                ? WORDS.matcher(one.replace("1", "")).matches()
                : WORDS.matcher(one).matches() && WORDS.matcher(other).matches();
    }

    private static boolean isUsedOnce(String name, NamedEdges edges) {
        return edges.isUsedOnce(Rows.key(name, edges));
    }
}
