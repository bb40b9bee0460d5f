package foaf.cli.support;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The three standard streams.
 *
 * @param interactive whether a person is watching standard error, so that progress may be shown
 */
public record Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    /** Standard error, whose own failures there is nowhere to report. */
    public void printError(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        PrintStream stream = new PrintStream(err, true, StandardCharsets.UTF_8);
        stream.write(bytes, 0, bytes.length);
    }
}
