package foaf.cli.command;

import foaf.cli.support.Console;
import foaf.core.Network;
import foaf.core.TraitColumn;
import foaf.core.support.Require;
import foaf.io.chart.Picture;
import foaf.io.chart.PictureStyle;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "draw",
        header = "Draw a small network.",
        description =
                "Lays out up to 10,000 vertices and 200,000 edges by forces, with vertices sized by degree"
                        + " and coloured by a trait, if the file has one. Arrows show the arcs of a directed network. The seed picks the layout.",
        footer = {
            "  foaf draw karate.gml -o karate.pdf --width 85mm --font-size 7",
            "  foaf draw yeast.net -o yeast.png --largest-component --labels 10",
            "  foaf draw football.gml -o football.svg --trait value",
            "  foaf grow friend:q=0.3,nq=all -n 500 -o - | foaf draw - -o grown.svg"
        })
final class DrawCommand extends PluginCommand {
    private static final int MAX_LABELLED = 100;
    private static final int MAX_LISTED = 20;

    @Parameters(paramLabel = "FILE", description = "The network, or - for standard input.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PICTURE",
            description = "The .png, .svg or .pdf file to write.")
    private Path picture;

    @Option(
            names = "--labels",
            paramLabel = "N",
            description = "Name the N vertices of highest degree, where there is room. Default: all in a network of up"
                    + " to 100 vertices, and none in a larger one.")
    private @Nullable Integer labels;

    @Option(
            names = "--trait",
            paramLabel = "NAME",
            description =
                    "Colour the vertices by this trait, or vertex attribute. Default: the first with 2 to 28 groups, or else a continuous one.")
    private @Nullable String traitName;

    @Option(names = "--no-trait", description = "Give all vertices one colour.")
    private boolean noTrait;

    @Mixin
    private NetworkInput input;

    @Mixin
    private StyleOptions style;

    @Mixin
    private SeedOption seed;

    @Override
    public int run(Console console) throws IOException {
        Require.not(traitName != null && noTrait, "give --trait or --no-trait, not both");
        PictureStyle chosen = style.style();
        Picture.requireWritable(picture);
        NetworkOutput.requireDistinct(file, picture);
        Network network = input.read(file, console).network();
        int byDefault = network.vertices() <= MAX_LABELLED ? MAX_LABELLED : 0;
        Optional<TraitColumn> trait = noTrait
                ? Optional.empty()
                : traitName == null ? Picture.defaultTrait(network) : Optional.of(network.trait(traitName));
        Picture.network(network.withTraits(trait.stream().toList()), seed.value(), labels == null ? byDefault : labels)
                .styled(chosen)
                .write(picture);
        if (traitName == null && trait.isPresent() && network.traits().size() > 1) {
            console.note(otherTraits(network, trait.get()));
        }

        console.print(new Document()
                .verbatim(picture + ": " + Prose.size(network) + ", seed " + seed.value())
                .value("picture", picture.toString())
                .value("seed", seed.value())
                .sizeOf(network)
                .value("trait", trait.map(TraitColumn::name).orElse(null)));
        return DONE;
    }

    private static String otherTraits(Network network, TraitColumn shown) {
        List<String> others = network.traits().stream()
                .map(TraitColumn::name)
                .filter(name -> !name.equals(shown.name()))
                .toList();
        String note = "coloured by " + shown.name() + "; --trait NAME picks another: "
                + Prose.firstOf(others, MAX_LISTED, more -> " and " + more + " more");
        // The names come from the file, and must not control the terminal.
        return note.replaceAll("\\p{Cc}", "?");
    }
}
