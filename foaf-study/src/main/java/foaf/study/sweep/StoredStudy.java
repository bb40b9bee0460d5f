package foaf.study.sweep;

import foaf.core.Network;
import foaf.core.Runner;
import foaf.io.WholeFile;
import foaf.io.runs.Manifest;
import foaf.io.runs.RunFolder;
import foaf.io.runs.RunReader;
import foaf.io.runs.StoredRun;
import foaf.stats.ensemble.Schedule;
import foaf.stats.ensemble.Summary;
import foaf.study.Monitor;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fills a run folder and writes its tables. The tables always come from one pass over the stored runs, so they cannot
 * depend on where those runs were done or how often the work was interrupted.
 *
 * @param start the starting graph; null if it is the rule's own, or is not at hand
 */
public record StoredStudy(
        Path path, Manifest manifest, @Nullable Network start) {
    /** Where the runs come from. */
    @FunctionalInterface
    public interface RunSource {
        /** Appends the runs that the folder lacks, of which there is at least one. */
        void fill(RunFolder folder) throws IOException;
    }

    static Schedule schedule(Manifest manifest) {
        return Schedule.of(manifest.experiment().points(), manifest.runs()).shard(manifest.shard(), manifest.shards());
    }

    /** Stores the runs that the folder lacks, and writes its tables. */
    public SweepTables complete(RunSource source, Predictor predictor, Runner local, Monitor monitor)
            throws IOException {
        long length = schedule(manifest).length();
        try (RunFolder folder = RunFolder.open(path, manifest, length)) {
            folder.setAside()
                    .ifPresent(copy -> monitor.note(String.format(
                            Locale.ROOT,
                            "%s: the journal is damaged after %,d runs; the rest is kept in %s and is replaced",
                            path,
                            folder.stored(),
                            copy.getFileName())));
            if (folder.stored() > 0) {
                monitor.note(String.format(
                        Locale.ROOT, "%s: %,d of %,d runs are already stored", path, folder.stored(), length));
            }
            SweepTables tables = fillAndWrite(folder, source, predictor, local);
            monitor.note("wrote " + path);
            return tables;
        }
    }

    private SweepTables fillAndWrite(RunFolder folder, RunSource source, Predictor predictor, Runner local)
            throws IOException {
        try {
            if (predictor.closure() != null) {
                FolderMarks.writeClosure(path, predictor.closure());
            }
            if (folder.stored() < schedule(manifest).length()) {
                source.fill(folder);
            }
            if (start != null) {
                StartFile.write(path, start);
            }
            // Theory can take long, and an interruption there must not leave the new runs beside their old summary.
            SweepTables.deleteTables(path);
            List<Summary> summaries = SweepTables.emptySummaries(manifest.experiment());
            try (RunReader reader = folder.read()) {
                WholeFile.write(path.resolve("runs.csv"), out -> writeRuns(reader, summaries, out));
            }
            SweepTables tables = new SweepTables(manifest.experiment(), summaries, predictor, local);
            tables.writeTables(path);
            folder.finish();
            return tables;
        } catch (UncheckedIOException e) {
            throw resumable(Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw resumable(e);
        }
    }

    private static IOException resumable(IOException failure) {
        return failure instanceof FileSystemException
                ? failure
                : new IOException(
                        failure.getMessage() + ". The stored runs are safe, and the same command goes on from them",
                        failure);
    }

    private void writeRuns(RunReader reader, List<Summary> summaries, OutputStream out) throws IOException {
        Schedule schedule = schedule(manifest);
        RunRows rows = new RunRows(manifest.experiment(), out);
        for (long position = 0; position < schedule.length(); position++) {
            StoredRun run = reader.next();
            int point = schedule.point(position);
            summaries.get(point).add(run);
            rows.write(point, schedule.run(position), run.values());
        }
    }
}
