package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.Hints;
import foaf.io.format.cells.Row;
import foaf.io.format.cells.Sample;
import foaf.io.format.graph.Draft;
import foaf.io.format.syntax.Lgl;
import foaf.io.format.syntax.Sif;
import foaf.io.format.syntax.Tgf;
import foaf.io.format.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Lists the layouts that a table may have, and reads it in the likeliest. Its best edge list has the score 0. */
public final class TableLayouts {
    /** By likeness: a format that the text cannot be in, could be in, and surely is in. */
    private static final double[] SCORES = {-99, 0, 9};

    private interface Reader {
        void read() throws IOException;
    }

    private TableLayouts() {}

    public static void read(Lines lines, Hints hints, Draft draft) throws IOException {
        Sample sample = Sample.of(lines, "edges");
        Readings<Reader> readings = new Readings<>();
        boolean konect = Declared.in(sample.comments()).konect();
        if (!hints.surelyEdges() && hints.columns().isEmpty() && !konect) {
            MatrixShape shape = MatrixShape.likeliest(sample, hints);
            add(
                    readings,
                    "an adjacency matrix",
                    advice("matrix", hints),
                    shape.score(),
                    () -> AdjacencyMatrix.read(sample, shape, hints, draft));
            add(
                    readings,
                    "a list of neighbours",
                    advice("adjlist", hints),
                    AdjacencyList.score(sample),
                    () -> AdjacencyList.read(lines, hints, draft));
            // These formats have a # or rows of several lengths.
            List<String> start = lines.holds('#')
                            || (sample.separator() <= ' '
                                    && sample.rows().stream()
                                                    .map(Row::size)
                                                    .distinct()
                                                    .count()
                                            > 1)
                    ? lines.first(Sample.ROWS, Sample.BYTES)
                    : List.of();
            add(
                    readings,
                    "LGL",
                    advice("lgl", hints),
                    SCORES[Lgl.likeness(start)],
                    () -> Lgl.read(lines.rewind(false), draft));
            add(
                    readings,
                    "TGF",
                    advice("tgf", hints),
                    SCORES[Tgf.likeness(start)],
                    () -> Tgf.read(lines.rewind(false), draft));
            add(
                    readings,
                    "SIF",
                    advice("sif", hints),
                    SCORES[Sif.likeness(start)],
                    () -> Sif.read(lines.rewind(false), draft));
        }
        try {
            // What is decided about the first row matters only if an edge list wins.
            Draft aside = new Draft(Optional.empty());
            Heading heading = Heading.of(sample, hints, aside);
            EdgeColumns columns = new EdgeColumns(sample, heading, hints, konect);
            columns.addReadings(readings, ends -> () -> {
                aside.notes().forEach(draft::note);
                new EdgeTable(lines, sample, heading, columns, ends, hints, draft).read();
            });
        } catch (BadInputException noEdgeList) {
            Reader refusal = () -> {
                throw noEdgeList;
            };
            readings.add(refusal, 0, "an edge list", advice("edgelist", hints), false);
        }
        readings.choose(sample.rows().get(sample.top()).line(), "the table", draft)
                .read();
    }

    private static String advice(String format, Hints hints) {
        return "give " + hints.speller().spell(ReadOption.FORMAT, format);
    }

    private static void add(Readings<Reader> readings, String what, String advice, double score, Reader reader) {
        if (score > -5) {
            readings.add(reader, score, what, advice, true);
        }
    }
}
