package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.PluginArguments;
import foaf.cli.support.SeedOption;
import foaf.core.Network;
import foaf.io.chart.Picture;
import foaf.io.format.Formats;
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

final class DrawCommand implements FoafCommand<DrawCommand.DrawArguments> {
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
    static final class DrawArguments extends PluginArguments {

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
                description =
                        "Name the N vertices of highest degree, where there is room. Default: all in a network of up"
                                + " to 100 vertices, and none in a larger one.")
        private @Nullable Integer labels;

        @Mixin
        private NetworkInput input;

        @Mixin
        private SeedOption seed;
    }

    private static final int MAX_LABELLED = 100;

    private final Formats formats;

    @Inject
    DrawCommand(Formats formats) {
        this.formats = formats;
    }

    @Override
    public int run(DrawArguments args, Console console) throws IOException {
        Picture.requireWritable(args.picture);
        NetworkOutput.requireDistinct(args.file, args.picture);
        Network network = args.input.read(args.file, formats, console).network();
        int byDefault = network.vertices() <= MAX_LABELLED ? MAX_LABELLED : 0;
        Picture.network(network, args.seed.value(), args.labels == null ? byDefault : args.labels)
                .write(args.picture);

        Map<String, Object> json = new LinkedHashMap<>();
        json.put("picture", args.picture.toString());
        json.put("seed", args.seed.value());
        json.put("vertices", network.vertices());
        json.put("edges", network.edges());
        console.print(
                () -> json,
                () -> String.format(
                                Locale.ROOT,
                                "%s: %,d vertices, %,d edges, seed %d",
                                args.picture,
                                network.vertices(),
                                network.edges(),
                                args.seed.value())
                        + "\n");
        return DONE;
    }
}
