package foaf.cli.command;

import foaf.cli.support.Console;
import foaf.cli.support.Host;
import foaf.study.FolderReport;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that ask for more than the short text of a report. */
final class ReportOptions {
    @Option(
            names = "--out",
            order = 0,
            paramLabel = "DIR",
            description = "Write DIR/report.html, the JSON, CSV tables, and each picture as PNG, SVG and PDF.")
    @Nullable
    Path out;

    @Option(names = "--verbose", order = 0, description = "Print the full report, and not only its summary.")
    boolean verbose;

    @Mixin
    private StyleOptions style;

    /** Refuses a bad style, or one with no folder for its pictures. */
    void check() {
        style.check(out != null, "--out DIR");
    }

    /** Prints a report and writes its folder, or tells a user who has seen only the short text where the rest is. */
    void show(FolderReport report, Console console) throws IOException {
        console.print(report, verbose ? report::details : report::text);
        if (!verbose && out == null && !console.wantsJson() && console.host() == Host.NONE) {
            console.note("for the details add --verbose, or --out DIR for a page with pictures");
        }
        write(report, console);
    }

    void write(FolderReport report, Console console) throws IOException {
        if (out != null) {
            console.note("wrote " + report.write(out, style.style()) + ", with its tables and pictures beside it");
        }
    }
}
