package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import foaf.cli.support.Console;
import foaf.core.Network;
import foaf.core.support.Require;
import foaf.io.format.CountColumn;
import foaf.io.format.frame.Frame;
import foaf.stats.DegreeKind;
import foaf.stats.Measurements;
import foaf.stats.inference.TailSample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what the file of {@code tail} holds, and the reading of it. */
final class TailInput {
    @Option(names = "--degrees", description = "FILE is a network; fit its degrees.")
    private boolean degrees;

    @Option(names = "--in-degrees", description = "FILE is a directed network; fit its in-degrees.")
    private boolean inDegrees;

    @Option(names = "--out-degrees", description = "The same for its out-degrees.")
    private boolean outDegrees;

    @Option(
            names = "--frequencies",
            description = "Each row of FILE is a value and how often it occurs; --columns VALUE,COUNT picks the two."
                    + " Default: if the header says so.")
    private boolean frequencies;

    @Option(
            names = "--continuous",
            description = "Fit the continuous power law. Default: if any value is not a whole number.")
    private boolean continuous;

    @Mixin
    private NetworkInput input = new NetworkInput();

    String quantity() {
        return kind().map(DegreeKind::label).orElse("value");
    }

    /** Empty unless the file is a network. */
    private Optional<DegreeKind> kind() {
        Require.not(inDegrees && outDegrees, "give --in-degrees or --out-degrees, not both");
        return inDegrees || outDegrees
                ? Optional.of(inDegrees ? DegreeKind.IN : DegreeKind.OUT)
                : Optional.of(DegreeKind.UNDIRECTED).filter(any -> degrees);
    }

    TailSample read(Path file, Console console) throws IOException {
        Optional<DegreeKind> kind = kind();
        Require.not(
                kind.isPresent() && frequencies,
                "give --degrees for a network or --frequencies for a table of counts, not both");
        TailSample sample = kind.isPresent() ? readDegrees(kind.get(), file, console) : readValues(file, console);
        return continuous ? sample.asContinuous() : sample;
    }

    private TailSample readDegrees(DegreeKind kind, Path file, Console console) throws IOException {
        if (kind != DegreeKind.UNDIRECTED) {
            input.keepDirection();
        }
        Network network = input.read(file, console).network();
        if (kind == DegreeKind.UNDIRECTED && network.isDirected()) {
            console.note("these degrees ignore direction; for the others, give --in-degrees or --out-degrees");
        }
        return TailSample.of(Measurements.of(network).degreeCounts(kind));
    }

    private TailSample readValues(Path file, Console console) throws IOException {
        input.refuseNetworkFlags("give --degrees if FILE is one");
        Set<CountColumn.Hint> known = EnumSet.noneOf(CountColumn.Hint.class);
        if (frequencies) {
            known.add(CountColumn.Hint.FREQUENCIES);
        }
        if (continuous) {
            known.add(CountColumn.Hint.CONTINUOUS);
        }
        boolean piped = isStandardStream(file);
        String name = console.name(file);
        Optional<Frame> frame = console.host().provided(file, Frame.class);
        CountColumn.Values read = frame.isPresent()
                ? frame.get().readValues(name, input.options(), known)
                : piped
                        ? CountColumn.readValues(console.terminal().in(), name, input.options(), known)
                        : CountColumn.readValues(file, input.options(), known);
        read.notes().forEach(note -> console.note(name + ": " + note));
        return TailSample.of(read.values(), read.counts());
    }
}
