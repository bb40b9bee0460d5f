package foaf.io.format;

import foaf.core.History;
import foaf.core.Network;
import foaf.core.support.Require;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.TableSample;
import foaf.io.format.frame.AttributedEdges;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.syntax.Dot;
import foaf.io.format.syntax.Gexf;
import foaf.io.format.syntax.Gml;
import foaf.io.format.syntax.GraphMl;
import foaf.io.format.syntax.Lgl;
import foaf.io.format.syntax.MatrixMarket;
import foaf.io.format.syntax.Metis;
import foaf.io.format.syntax.NodeLinkJson;
import foaf.io.format.syntax.NodeLinkWriter;
import foaf.io.format.syntax.Pajek;
import foaf.io.format.syntax.Sif;
import foaf.io.format.syntax.Tgf;
import foaf.io.format.syntax.UcinetDl;
import foaf.io.format.table.AdjacencyList;
import foaf.io.format.table.AdjacencyMatrix;
import foaf.io.format.table.EdgeTableWriter;
import foaf.io.format.table.HistoryReader;
import foaf.io.format.table.TableReader;
import foaf.io.format.text.LineReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A format that ships with foaf. Its reader and writer are loaded only when used, which keeps start-up short. */
record BuiltInFormat(FormatId id, boolean directed) implements NetworkFormat {
    /** Each format, with the endings of its files. */
    enum FormatId {
        EDGELIST("txt edges edgelist el ncol dat"),
        CSV("csv"),
        TSV("tsv tab"),
        GML("gml"),
        GRAPHML("graphml"),
        GEXF("gexf"),
        PAJEK("net paj pajek"),
        MTX("mtx mm"),
        METIS("graph metis"),
        DOT("dot gv"),
        ADJLIST("adjlist"),
        MATRIX("matrix"),
        JSON("json"),
        CYTOSCAPE("cyjs"),
        GRAPHOLOGY("graphology"),
        DL("dl"),
        SIF("sif"),
        LGL("lgl"),
        TGF("tgf");

        private final String extensions;

        FormatId(String extensions) {
            this.extensions = extensions;
        }
    }

    static List<NetworkFormat> all() {
        return Arrays.stream(FormatId.values())
                .<NetworkFormat>map(id -> new BuiltInFormat(id, false))
                .toList();
    }

    @Override
    public String name() {
        return id.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<String> extensions() {
        return List.of(id.extensions.split(" ", -1));
    }

    boolean isEdgeTable() {
        return id == FormatId.EDGELIST || id == FormatId.CSV || id == FormatId.TSV;
    }

    @Override
    public boolean recognises(String start) {
        return FormatDetector.detects(id, start);
    }

    @Override
    public LoadedNetwork read(InputStream text, ReadOptions options) throws IOException {
        return read(text, options, false);
    }

    /** With {@code expectsSizeLine}, the file's name suggests that a line of sizes comes first. */
    LoadedNetwork read(InputStream text, ReadOptions options, boolean expectsSizeLine) throws IOException {
        OptionSpeller speller = options.speller();
        requireFor(isEdgeTable(), ReadOption.COLUMNS, !options.columns().isEmpty(), speller);
        requireFor(isEdgeTable(), ReadOption.MISSING_AS_ISOLATED, options.missingAsIsolated(), speller);
        requireFor(isEdgeTable() || id == FormatId.MATRIX, ReadOption.TWO_MODES, options.twoMode(), speller);
        ParsedGraphBuilder builder = new ParsedGraphBuilder(options);
        parse(text, expectsSizeLine, builder);
        return builder.build();
    }

    private void parse(InputStream text, boolean expectsSizeLine, ParsedGraphBuilder builder) throws IOException {
        boolean knownEdgeList =
                id == FormatId.EDGELIST && builder.options().format().isPresent();
        switch (id) {
            case EDGELIST, CSV, TSV ->
                new TableReader(new LineReader(text), builder).read(knownEdgeList, expectsSizeLine);
            case GML -> new Gml(new LineReader(text), builder).read();
            case GRAPHML -> new GraphMl(text, builder).read();
            case GEXF -> new Gexf(text, builder).read();
            case PAJEK -> new Pajek(new LineReader(text), builder).read();
            case MTX -> new MatrixMarket(new LineReader(text), builder).read();
            case METIS -> new Metis(new LineReader(text), builder).read();
            case DOT -> new Dot(new LineReader(text), builder).read();
            case ADJLIST -> AdjacencyList.read(new LineReader(text), builder);
            case MATRIX -> AdjacencyMatrix.read(new LineReader(text), builder);
            case JSON, CYTOSCAPE, GRAPHOLOGY -> NodeLinkJson.read(text, builder);
            case DL -> new UcinetDl(new LineReader(text), builder).read();
            case SIF -> Sif.read(new LineReader(text), builder);
            case LGL -> Lgl.read(new LineReader(text), builder);
            case TGF -> Tgf.read(new LineReader(text), builder);
        }
    }

    boolean readsHistories() {
        return isEdgeTable() || writesTraits() || id == FormatId.PAJEK;
    }

    /** For a format that {@link #readsHistories} only. */
    LoadedHistory readHistory(InputStream text, ReadOptions options) throws IOException {
        if (isEdgeTable()) {
            return new HistoryReader(TableSample.of(new LineReader(text), "edges"), options).readText();
        }
        AttributedEdges edges = new AttributedEdges();
        // The weights are among the attributes, and are judged with them.
        ParsedGraphBuilder builder = new ParsedGraphBuilder(options.withZeroWeightsDropped(false), edges);
        parse(text, false, builder);
        LoadedHistory loaded = edges.toGraph(builder).readHistory(options);
        List<String> notes = new ArrayList<>(loaded.notes());
        notes.addAll(builder.notes());
        return new LoadedHistory(loaded.history(), loaded.loopsDropped(), loaded.duplicatesMerged(), notes);
    }

    /** For an {@linkplain #isEdgeTable edge table} only. */
    List<String> writeHistory(History history, OutputStream out) throws IOException {
        GraphWriter writer = new GraphWriter(history.network(), out);
        EdgeTableWriter.timed(history, writer, id == FormatId.CSV ? ',' : id == FormatId.TSV ? '\t' : ' ');
        return writer.finish();
    }

    private void requireFor(boolean applies, ReadOption option, boolean given, OptionSpeller speller) {
        Require.not(
                given && !applies, speller.spell(option) + " is for edge lists, and this file is read as " + name());
    }

    @Override
    public boolean writesTraits() {
        return switch (id) {
            case GML, GRAPHML, GEXF, DOT, JSON, CYTOSCAPE, GRAPHOLOGY -> true;
            default -> false;
        };
    }

    @Override
    public Optional<NetworkFormat> withArcs() {
        return writesArcs() ? Optional.of(new BuiltInFormat(id, true)) : Optional.empty();
    }

    @Override
    public boolean writesArcs() {
        return id != FormatId.METIS && id != FormatId.LGL;
    }

    @Override
    public List<String> write(Network network, OutputStream out) throws IOException {
        GraphWriter writer =
                new GraphWriter(directed && !network.isDirected() ? network.directedByAge() : network, out);
        switch (id) {
            case EDGELIST -> EdgeTableWriter.spaced(writer);
            case CSV -> EdgeTableWriter.separated(writer, ',');
            case TSV -> EdgeTableWriter.separated(writer, '\t');
            case GML -> Gml.write(writer);
            case GRAPHML -> GraphMl.write(writer);
            case GEXF -> Gexf.write(writer);
            case PAJEK -> Pajek.write(writer);
            case MTX -> MatrixMarket.write(writer);
            case METIS -> Metis.write(writer);
            case DOT -> Dot.write(writer);
            case ADJLIST -> AdjacencyList.write(writer);
            case MATRIX -> AdjacencyMatrix.write(writer);
            case JSON -> NodeLinkWriter.networkx(writer);
            case CYTOSCAPE -> NodeLinkWriter.cytoscape(writer);
            case GRAPHOLOGY -> NodeLinkWriter.graphology(writer);
            case DL -> UcinetDl.write(writer);
            case SIF -> Sif.write(writer);
            case LGL -> Lgl.write(writer);
            case TGF -> Tgf.write(writer);
        }
        return writer.finish();
    }

    @Override
    public String toString() {
        return name();
    }
}
