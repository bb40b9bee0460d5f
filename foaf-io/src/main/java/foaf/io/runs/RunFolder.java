package foaf.io.runs;

import foaf.core.BadInputException;
import foaf.core.RunResult;
import foaf.io.WholeFile;
import foaf.io.file.PartFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run folder, open for writing: a manifest, and a journal to which runs are only ever appended. Whenever the process
 * ends, the folder holds the first so many runs, and at most the last second's are missing.
 *
 * <p>The writer goes on from run number {@link #stored}, makes its tables from {@link #read}, and calls {@link #finish}.
 * Use it from one thread.
 */
public final class RunFolder implements Closeable {
    private final Path folder;
    private final FolderLock lock;
    private final Manifest manifest;
    private final boolean isNew;
    private long stored;
    private boolean finished;
    private @Nullable Path setAside;
    private @Nullable JournalWriter writer;

    private RunFolder(Path folder, FolderLock lock, Manifest wanted, Optional<Manifest> found) {
        this.folder = folder;
        this.lock = lock;
        manifest = wanted.finishedAt(found.map(Manifest::finishedRuns).orElse(0L));
        isNew = found.isEmpty();
    }

    /**
     * Makes a folder, or opens one to resume or extend it, and locks it until {@link #close}.
     *
     * @param wanted what the folder is to hold; its {@code finishedRuns} is ignored
     * @param capacity how many runs the folder holds when it has all that are wanted
     * @throws BadInputException with nothing changed, if the folder holds other files, another experiment or shard, or
     *     more runs than are wanted, or if another writer has it
     * @throws IOException if the folder cannot be read, written or locked
     */
    public static RunFolder open(Path folder, Manifest wanted, long capacity) throws IOException {
        // Looking before locking keeps the lock file out of folders that are not ours.
        inspect(folder, wanted);
        WholeFile.requireWritable(folder.resolve(FolderLock.FILE));
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        FolderLock lock = FolderLock.take(folder);
        try {
            RunFolder opened = new RunFolder(folder, lock, wanted, inspect(folder, wanted));
            opened.recover(capacity);
            return opened;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static Optional<Manifest> inspect(Path folder, Manifest wanted) throws IOException {
        // Listed first: a writer that is just starting makes its manifest before anything else.
        Optional<Path> other;
        try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            other = entries.filter(entry -> !PartFile.matches(entry) && !entry.endsWith(FolderLock.FILE))
                    .sorted()
                    .findFirst();
        }
        Optional<Manifest> found = Manifest.read(folder);
        if (found.isPresent()) {
            requireSame(folder, found.get(), wanted);
        } else if (other.isPresent()) {
            throw new BadInputException(folder + " is not empty and is not a run folder: it has "
                    + other.get().getFileName() + " and no " + Manifest.FILE + ". Choose a new or empty folder");
        }
        return found;
    }

    private static void requireSame(Path folder, Manifest found, Manifest wanted) {
        List<String> differences = found.experiment().differencesFrom(wanted.experiment());
        if (!differences.isEmpty()) {
            throw new BadInputException(folder + " holds a different experiment, with " + String.join("; ", differences)
                    + ". Ask for that experiment again, or choose another folder");
        }
        if (found.shard() != wanted.shard() || found.shards() != wanted.shards()) {
            throw new BadInputException(
                    folder + " holds " + part(found) + ", not " + part(wanted) + ". Give each its own folder");
        }
        if (found.finishedRuns() > wanted.runs()) {
            throw new BadInputException(folder + " already holds " + found.finishedRuns() + " runs a point, more than "
                    + wanted.runs() + ". Ask for at least as many, or choose another folder");
        }
    }

    private static String part(Manifest manifest) {
        return manifest.shards() == 1 ? "a whole experiment" : "shard " + manifest.shard() + "/" + manifest.shards();
    }

    private void recover(long capacity) throws IOException {
        Path journal = folder.resolve(Journal.FILE);
        long intactBytes;
        boolean damaged;
        try (RunReader reader = RunReader.open(folder, manifest)) {
            stored = reader.skipAll();
            intactBytes = reader.intactBytes();
            damaged = reader.metDamage();
        }
        if (stored > capacity) {
            long cycles = Math.floorDiv(stored - 1, manifest.experiment().points()) + 1;
            throw new BadInputException(folder + " already holds " + stored + " runs in all, more than the " + capacity
                    + " asked for. Ask for at least " + cycles * manifest.shards()
                    + " a point, or choose another folder");
        }
        PartFile.removeUnlocked(folder);
        writeManifest(manifest);
        if (damaged) {
            setAside = copyTail(journal, intactBytes);
        }
        if (intactBytes == 0) {
            WholeFile.write(journal, out -> out.write(Journal.header(manifest)));
        } else {
            try (FileChannel channel = FileChannel.open(journal, StandardOpenOption.WRITE)) {
                channel.truncate(intactBytes);
            }
        }
    }

    private Path copyTail(Path journal, long from) throws IOException {
        Path copy = folder.resolve(Journal.FILE + ".damaged-1");
        for (int number = 2; Files.exists(copy); number++) {
            copy = folder.resolve(Journal.FILE + ".damaged-" + number);
        }
        try (InputStream in = Files.newInputStream(journal)) {
            in.skipNBytes(from);
            WholeFile.write(copy, in::transferTo);
        }
        return copy;
    }

    private void writeManifest(Manifest content) throws IOException {
        WholeFile.write(folder.resolve(Manifest.FILE), ManifestJson.text(content));
    }

    /** How many runs the folder holds, over all points. */
    public long stored() {
        return stored;
    }

    /** Where opening put the end of a damaged journal, from the damage on. Those runs count as not stored. */
    public Optional<Path> setAside() {
        return Optional.ofNullable(setAside);
    }

    public void append(StoredRun run) throws IOException {
        append((RunResult) run);
    }

    /**
     * Adds the next run. It is on disk within about a second.
     *
     * @throws IllegalArgumentException unless it has a value for each measure
     * @throws IOException if this or an earlier run could not be written
     */
    public void append(RunResult run) throws IOException {
        if (run.values().length != manifest.experiment().measures().size()) {
            throw new IllegalArgumentException(run.values().length + " values do not fit the measures "
                    + manifest.experiment().measures());
        }
        if (writer == null) {
            writer = new JournalWriter(folder.resolve(Journal.FILE));
        }
        writer.append(Journal.encode(stored, run));
        stored++;
    }

    /** Reads all the runs so far. The caller closes the reader. */
    public RunReader read() throws IOException {
        save();
        return RunReader.open(folder, manifest);
    }

    /** Records in the manifest that all wanted runs are stored and that the tables show them. */
    public void finish() throws IOException {
        save();
        writeManifest(manifest.finishedAt(manifest.runs()));
        finished = true;
    }

    private void save() throws IOException {
        if (writer != null) {
            writer.save();
        }
    }

    /** Saves the runs and unlocks. A new folder that got no run is left free for another experiment. */
    @Override
    public void close() throws IOException {
        try (lock) {
            if (writer != null) {
                writer.close();
            } else if (isNew && !finished) {
                Files.deleteIfExists(folder.resolve(Journal.FILE));
                Files.deleteIfExists(folder.resolve(Manifest.FILE));
            }
        }
    }
}
