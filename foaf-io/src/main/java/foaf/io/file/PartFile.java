package foaf.io.file;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;

/**
 * A hidden file that takes the name of its target once it is complete.
 *
 * <p>Its writer holds the operating system's lock on it, so one that can be locked was left by a killed process, and a
 * later writer removes it. A free lock is not always proof, since release 1.0.0 took none and some network file systems
 * keep locks to one host. So the part file of another target must also have gone unchanged for an hour.
 */
public final class PartFile implements Closeable {
    private static final String PREFIX = ".foaf-";
    private static final long IDLE_MILLIS = 3_600_000;
    private static final int ENTRIES_LISTED_PER_WRITE = 1000;

    // By name. Closing any channel of a file drops this process's lock on it, so these must not be opened again.
    private static final Map<String, Path> OPEN = new ConcurrentHashMap<>();

    // Listing a large folder at every write would take quadratic time.
    private static final Map<Path, Integer> WRITES_BEFORE_LISTING = new ConcurrentHashMap<>();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> OPEN.values().forEach(path -> path.toFile().delete())));
        } catch (IllegalStateException exiting) {
            // The first write may come during shutdown. If it is cut short, a later one removes its part file.
        }
    }

    private final Path path;
    private final Path target;
    private final FileChannel channel;

    private PartFile(Path path, Path target) throws IOException {
        this.path = path;
        this.target = target;
        OPEN.put(name(path), path);
        try {
            channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            OPEN.remove(name(path));
            throw e;
        }
    }

    /** Makes a part file beside a target, given by its absolute path, after removing abandoned ones there. */
    public static PartFile beside(Path target) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        String prefix = PREFIX + Integer.toUnsignedString(name(target).hashCode()) + "-";
        if (WRITES_BEFORE_LISTING.computeIfPresent(folder, (unused, left) -> left > 1 ? left - 1 : null) == null) {
            long idleSince = System.currentTimeMillis() - IDLE_MILLIS;
            int entries = removeUnlocked(
                    folder, file -> file.getName().startsWith(prefix) || file.lastModified() < idleSince);
            if (entries > ENTRIES_LISTED_PER_WRITE) {
                WRITES_BEFORE_LISTING.put(folder, entries / ENTRIES_LISTED_PER_WRITE);
            }
        }
        while (true) {
            long unique = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
            PartFile part = new PartFile(folder.resolve(prefix + unique + ".part"), target);
            // Between its making and its locking, another process may have taken it for abandoned.
            if (part.lock() && Files.exists(part.path)) {
                return part;
            }
            part.close();
        }
    }

    private boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocksHere) {
            // Then no other process can lock it either, and so none removes it.
            return true;
        }
    }

    public static boolean matches(Path file) {
        return matches(name(file));
    }

    private static boolean matches(String name) {
        return name.startsWith(PREFIX) && name.matches("\\.foaf-[0-9]+--?[0-9]+\\.part");
    }

    /** Removes the part files that no writer has locked, whatever their age, from a folder that the caller owns. */
    public static void removeUnlocked(Path folder) {
        removeUnlocked(folder, file -> true);
    }

    /** Returns the number of entries in the folder. */
    private static int removeUnlocked(Path folder, Predicate<File> suspect) {
        String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
        for (String name : names) {
            if (matches(name)
                    && !OPEN.containsKey(name)
                    && suspect.test(folder.resolve(name).toFile())) {
                removeIfUnlocked(folder.resolve(name));
            }
        }
        return names.length;
    }

    private static void removeIfUnlocked(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel probe = FileChannel.open(file, StandardOpenOption.READ)) {
            if (probe.tryLock(0, Long.MAX_VALUE, true) != null) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException notOursToRemove) {
            // It is gone, another user's or being removed by another thread; none of these should stop a write.
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    public Path path() {
        return path;
    }

    public FileChannel channel() {
        return channel;
    }

    /** Puts the bytes on disk and gives them the target's name. The lock is held until then. */
    public void commit() throws IOException {
        channel.force(false);
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes the file, unless it was committed. */
    @Override
    public void close() throws IOException {
        try (channel) {
            path.toFile().delete();
        } finally {
            OPEN.remove(name(path));
        }
    }
}
