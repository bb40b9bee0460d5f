package foaf.cli.support;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;

/** The three standard streams. They are interactive if a person watches standard error, and so sees progress. */
public record Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    /**
     * The streams of a process with these system properties. The launcher says whether standard error is a terminal. On
     * Windows it cannot, so the JVM is asked, and a console gets text in its code page; files and pipes stay UTF-8.
     */
    public static Terminal of(InputStream in, OutputStream out, OutputStream err, Properties system) {
        Optional<Charset> outConsole = windowsConsole("stdout", system);
        Optional<Charset> errConsole = windowsConsole("stderr", system);
        String interactive = system.getProperty("foaf.terminal", String.valueOf(errConsole.isPresent()));
        return new Terminal(in, encoded(out, outConsole), encoded(err, errConsole), Boolean.parseBoolean(interactive));
    }

    /**
     * The charset of the Windows console that a stream goes to. JDK 17 and 18 name one only for a console. Later ones
     * give any other stream the native encoding, whose name they never spell as they do a legacy console's.
     */
    private static Optional<Charset> windowsConsole(String stream, Properties system) {
        String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
        if (!system.getProperty("os.name", "").startsWith("Windows")
                || name == null
                || name.equals(system.getProperty("native.encoding"))) {
            return Optional.empty();
        }
        try {
            // Early updates of JDK 17 do not know UTF-8 by its code page.
            return Optional.of(name.equals("cp65001") ? StandardCharsets.UTF_8 : Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.of(StandardCharsets.US_ASCII);
        }
    }

    private static OutputStream encoded(OutputStream stream, Optional<Charset> console) {
        return console.filter(charset -> !charset.equals(StandardCharsets.UTF_8))
                .<OutputStream>map(charset -> new TranscodingStream(stream, charset))
                .orElse(stream);
    }

    /** Standard error, whose own failures there is nowhere to report. */
    public void printError(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        PrintStream stream = new PrintStream(err, true, StandardCharsets.UTF_8);
        stream.write(bytes, 0, bytes.length);
    }
}
