package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.syntax.Lgl;
import foaf.io.format.syntax.Sif;
import foaf.io.format.syntax.Tgf;
import foaf.io.format.text.LineReader;
import java.io.IOException;
import java.util.List;

/**
 * Detects the layout of a table, and reads it. The candidates are an edge list in each pair of columns, an adjacency
 * matrix, an adjacency list, LGL, TGF and SIF. Each is scored on a {@link TableSample}, on a scale where the best edge
 * list has 0, and {@link CandidateReadings} decides. Only the winner reads the whole file.
 */
public final class TableReader {
    /** The score for each plausibility: the text cannot be in a format, could be, or surely is. */
    private static final double[] SCORES = {-99, 0, 9};

    private interface LayoutReader {
        void read() throws IOException;
    }

    private final LineReader lines;
    private final ReadOptions options;
    private final ParsedGraphBuilder builder;
    private final TableSample sample;
    private final CandidateReadings<LayoutReader> readings = new CandidateReadings<>();

    public TableReader(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        this.lines = lines;
        this.builder = builder;
        options = builder.options();
        sample = TableSample.of(lines, "edges");
    }

    /**
     * Reads the table into the builder.
     *
     * @param knownEdgeList whether the table is known to be an edge list, and so no matrix or other format
     * @param expectsSizeLine whether the file's name suggests that a line of sizes comes first
     */
    public void read(boolean knownEdgeList, boolean expectsSizeLine) throws IOException {
        boolean konect = EdgeListMetadata.parse(sample.comments()).konect();
        boolean mayBeMatrix = false;
        if (!knownEdgeList && options.columns().isEmpty() && !konect) {
            MatrixShape shape = MatrixShape.likeliest(sample, options);
            mayBeMatrix = shape.score() > -2;
            LayoutReader matrix = () -> AdjacencyMatrix.read(sample, shape, builder);
            add("an adjacency matrix", "matrix", shape.score(), matrix);
            LayoutReader neighbours = () -> AdjacencyList.read(lines, builder);
            add("a list of neighbours", "adjlist", AdjacencyList.score(sample), neighbours);
            // These formats have a # or rows of several lengths.
            boolean possible =
                    lines.contains('#') || (sample.separator() <= ' ' && SampledRow.distinctSizes(sample.rows()) > 1);
            List<String> start = possible ? lines.firstLines(TableSample.ROWS, TableSample.BYTES) : List.of();
            add("LGL", "lgl", SCORES[Lgl.plausibility(start)], () -> Lgl.read(lines.rewind(false), builder));
            add("TGF", "tgf", SCORES[Tgf.plausibility(start)], () -> Tgf.read(lines.rewind(false), builder));
            add("SIF", "sif", SCORES[Sif.plausibility(start)], () -> Sif.read(lines.rewind(false), builder));
        }
        try {
            // What is decided about the first row matters only if an edge list wins.
            ParsedGraphBuilder headerNotes = new ParsedGraphBuilder(options);
            EdgeColumns columns = EdgeColumns.of(sample, headerNotes);
            columns.addReadings(readings, !mayBeMatrix, ends -> () -> {
                headerNotes.notes().forEach(builder::note);
                new EdgeTableReader(columns, ends, builder, null).read(expectsSizeLine);
            });
        } catch (BadInputException noEdgeList) {
            LayoutReader refusal = () -> {
                throw noEdgeList;
            };
            readings.add(refusal, 0, "an edge list", advice("edgelist"), false);
        }
        readings.choose(sample.row(sample.top()).line(), "the table", builder).read();
    }

    private String advice(String format) {
        return "give " + options.speller().spell(ReadOption.FORMAT, format);
    }

    private void add(String what, String format, double score, LayoutReader reader) {
        if (score > -5) {
            readings.add(reader, score, what, advice(format), true);
        }
    }
}
