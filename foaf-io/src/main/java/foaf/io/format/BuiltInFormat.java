package foaf.io.format;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.Hints;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.Writing;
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
import foaf.io.format.table.TableLayouts;
import foaf.io.format.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A format that ships with foaf. Its reader and writer are loaded only when used, which keeps start-up short. */
record BuiltInFormat(Kind kind) implements NetworkFormat {
    /** Each format, with the endings of its files. */
    enum Kind {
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

        Kind(String extensions) {
            this.extensions = extensions;
        }
    }

    static List<NetworkFormat> all() {
        return Arrays.stream(Kind.values())
                .<NetworkFormat>map(BuiltInFormat::new)
                .toList();
    }

    @Override
    public String name() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<String> extensions() {
        return List.of(kind.extensions.split(" ", -1));
    }

    boolean isEdgeTable() {
        return kind == Kind.EDGELIST || kind == Kind.CSV || kind == Kind.TSV;
    }

    @Override
    public boolean recognises(String start) {
        return Openings.shows(kind, start);
    }

    @Override
    public LoadedNetwork read(InputStream text, ReadOptions options) throws IOException {
        return read(text, options, false);
    }

    /** With {@code sized}, the file's name suggests that a line of sizes comes first. */
    LoadedNetwork read(InputStream text, ReadOptions options, boolean sized) throws IOException {
        OptionSpeller speller = options.speller();
        requireFor(isEdgeTable(), ReadOption.COLUMNS, !options.columns().isEmpty(), speller);
        requireFor(isEdgeTable(), ReadOption.MISSING_AS_ISOLATED, options.missingAsIsolated(), speller);
        requireFor(isEdgeTable() || kind == Kind.MATRIX, ReadOption.TWO_MODES, options.twoMode(), speller);
        Hints hints = new Hints(
                options.header(),
                options.columns(),
                kind == Kind.EDGELIST && options.format().isPresent(),
                options.twoMode(),
                options.missingAsIsolated(),
                sized,
                speller);
        Draft draft = new Draft(options.zeroWeightsDropped());
        switch (kind) {
            case EDGELIST, CSV, TSV -> TableLayouts.read(new Lines(text), hints, draft);
            case GML -> Gml.read(new Lines(text), draft);
            case GRAPHML -> GraphMl.read(text, draft);
            case GEXF -> Gexf.read(text, draft);
            case PAJEK -> Pajek.read(new Lines(text), draft);
            case MTX -> MatrixMarket.read(new Lines(text), draft);
            case METIS -> Metis.read(new Lines(text), draft);
            case DOT -> Dot.read(new Lines(text), draft);
            case ADJLIST -> AdjacencyList.read(new Lines(text), hints, draft);
            case MATRIX -> AdjacencyMatrix.read(new Lines(text), hints, draft);
            case JSON, CYTOSCAPE, GRAPHOLOGY -> NodeLinkJson.read(text, draft);
            case DL -> UcinetDl.read(new Lines(text), draft);
            case SIF -> Sif.read(new Lines(text), draft);
            case LGL -> Lgl.read(new Lines(text), draft);
            case TGF -> Tgf.read(new Lines(text), draft);
        }
        Network network = draft.build(speller);
        return new LoadedNetwork(network, draft.loopsDropped(), draft.duplicatesMerged(), draft.notes());
    }

    private void requireFor(boolean applies, ReadOption option, boolean given, OptionSpeller speller) {
        if (given && !applies) {
            throw new BadInputException(
                    speller.spell(option) + " is for edge lists, and this file is read as " + name());
        }
    }

    @Override
    public List<String> write(Network network, OutputStream out) throws IOException {
        Writing to = new Writing(network, out);
        switch (kind) {
            case EDGELIST -> EdgeTableWriter.spaced(to);
            case CSV -> EdgeTableWriter.separated(to, ',');
            case TSV -> EdgeTableWriter.separated(to, '\t');
            case GML -> Gml.write(to);
            case GRAPHML -> GraphMl.write(to);
            case GEXF -> Gexf.write(to);
            case PAJEK -> Pajek.write(to);
            case MTX -> MatrixMarket.write(to);
            case METIS -> Metis.write(to);
            case DOT -> Dot.write(to);
            case ADJLIST -> AdjacencyList.write(to);
            case MATRIX -> AdjacencyMatrix.write(to);
            case JSON -> NodeLinkWriter.networkx(to);
            case CYTOSCAPE -> NodeLinkWriter.cytoscape(to);
            case GRAPHOLOGY -> NodeLinkWriter.graphology(to);
            case DL -> UcinetDl.write(to);
            case SIF -> Sif.write(to);
            case LGL -> Lgl.write(to);
            case TGF -> Tgf.write(to);
        }
        return to.finish();
    }

    @Override
    public String toString() {
        return name();
    }
}
