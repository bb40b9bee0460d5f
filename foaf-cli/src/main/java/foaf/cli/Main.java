package foaf.cli;

import foaf.cli.command.Commands;
import foaf.cli.support.Terminal;
import foaf.cli.wiring.Wiring;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** The foaf command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Wiring.warmUp();
        // System.out would swallow the error of a full disk.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        System.exit(Commands.run(Terminal.of(System.in, out, System.err, System.getProperties()), args));
    }

    /** Runs one command in this JVM on the given streams, and returns its exit code. Text is UTF-8. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
        return Commands.run(new Terminal(in, out, err, false), args);
    }
}
