import foaf.io.format.Formats;
import foaf.io.format.NetworkFormat;
import java.io.IOException;
import java.nio.file.Path;

/** Converts each pair of files given, as {@code foaf convert IN OUT} does. If OUT has "arcs-" in its name, it is directed. */
final class ConvertAll {
    public static void main(String[] args) throws IOException {
        Formats formats = Formats.builtIn();
        for (int i = 0; i < args.length; i += 2) {
            Path out = Path.of(args[i + 1]);
            NetworkFormat format = formats.forFile(out);
            boolean arcs = out.getFileName().toString().contains("arcs-");
            formats.write(formats.read(Path.of(args[i])).network(), out, arcs ? formats.directed(format) : format);
        }
    }
}
