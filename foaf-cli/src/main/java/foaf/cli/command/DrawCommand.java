package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.cli.support.SeedOption;
import foaf.cli.wiring.Wiring;
import foaf.core.Network;
import foaf.io.chart.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "draw",
        header = "Draw a small network.",
        description = "Lays out up to 10,000 vertices and 200,000 edges by forces, with vertices sized by degree."
                + " The seed picks the layout.",
        footer = {
            "  foaf draw karate.gml -o karate.pdf",
            "  foaf draw yeast.net -o yeast.png --largest-component --labels 10",
            "  foaf grow friend:q=0.3,nq=all -n 500 -o - | foaf draw - -o grown.svg"
        })
final class DrawCommand extends FoafCommand {
    private static final int FEW_ENOUGH_TO_NAME = 100;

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

    @Mixin
    private NetworkInput input;

    @Mixin
    private SeedOption seed;

    @Mixin
    private Wiring wiring;

    @Override
    protected int run() throws IOException {
        Picture.requireWritable(picture);
        NetworkOutput.requireDistinct(file, picture);
        Network network = input.read(file, wiring, this).network();
        int byDefault = network.vertices() <= FEW_ENOUGH_TO_NAME ? FEW_ENOUGH_TO_NAME : 0;
        Picture.network(network, seed.value(), labels == null ? byDefault : labels)
                .write(picture);

        Map<String, Object> json = new LinkedHashMap<>();
        json.put("picture", picture.toString());
        json.put("seed", seed.value());
        json.put("vertices", network.vertices());
        json.put("edges", network.edges());
        print(
                () -> json,
                () -> String.format(
                                Locale.ROOT,
                                "%s: %,d vertices, %,d edges, seed %d",
                                picture,
                                network.vertices(),
                                network.edges(),
                                seed.value())
                        + "\n");
        return DONE;
    }
}
