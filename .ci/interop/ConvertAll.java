import foaf.io.format.Formats;
import java.io.IOException;
import java.nio.file.Path;

/** Converts each pair of files given, as {@code foaf convert IN OUT} does. */
final class ConvertAll {
    public static void main(String[] args) throws IOException {
        Formats formats = Formats.builtIn();
        for (int i = 0; i < args.length; i += 2) {
            formats.write(formats.read(Path.of(args[i])).network(), Path.of(args[i + 1]));
        }
    }
}
