package foaf.cli.command;

import foaf.cli.support.Console;
import foaf.io.chart.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --plot}, and the style of its picture. */
final class PlotOption {
    @Option(
            names = "--plot",
            order = 80,
            paramLabel = "FILE",
            description = "Draw the result as a .png, .svg or .pdf file.")
    private @Nullable Path file;

    @Mixin
    private StyleOptions style;

    boolean wanted() {
        return file != null;
    }

    /** Refuses a file that cannot be written as a picture, or a bad style. Commands call this before their work. */
    void check() {
        style.check(wanted(), "--plot FILE");
        if (file != null) {
            Picture.requireWritable(file);
        }
    }

    /** The same for a command that reads a file, which the picture must not replace. */
    void check(Path input) throws IOException {
        check();
        if (file != null) {
            NetworkOutput.requireDistinct(input, file);
        }
    }

    void write(Supplier<? extends Picture> picture, Console console) throws IOException {
        console.host().keep(picture);
        if (file != null) {
            picture.get().styled(style.style()).write(file);
            console.note("wrote " + file);
        }
    }
}
