import foaf.io.format.Formats;
import foaf.io.format.NetworkFormat;
import foaf.io.format.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Converts each pair of files given, as {@code foaf convert IN OUT} does. If OUT has "arcs-" in its name, its arcs run
 * from young to old, and if it has "directed-", they are those of IN.
 */
final class ConvertAll {
    public static void main(String[] args) throws IOException {
        Formats formats = Formats.builtIn();
        for (int i = 0; i < args.length; i += 2) {
            Path out = Path.of(args[i + 1]);
            NetworkFormat format = formats.forFile(out);
            boolean arcs = out.getFileName().toString().contains("arcs-");
            boolean directed = out.getFileName().toString().contains("directed-");
            ReadOptions options = directed ? ReadOptions.detect().withDirection() : ReadOptions.detect();
            formats.write(
                    formats.read(Path.of(args[i]), options).network(), out, arcs ? formats.directed(format) : format);
        }
    }
}
