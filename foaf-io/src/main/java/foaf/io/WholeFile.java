package foaf.io;

import foaf.core.BadInputException;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Writes a file whole or not at all: the bytes go to a hidden file beside it, which takes its name only when they are
 * all on disk. Missing folders are made, a symbolic link is followed, and a device or pipe is written directly.
 */
public final class WholeFile {
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(WholeFile::discard)));
    }

    /** The bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything to a buffered stream, which may be closed or left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Throws a {@link BadInputException} if the file clearly cannot be written, so that long work need not start. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + file + ": it is a folder");
        }
        Path nearest = file.toAbsolutePath();
        while (nearest != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        if (nearest != null && !Files.exists(file) && !Files.isDirectory(nearest)) {
            throw new BadInputException("cannot write " + file + ": " + nearest + " is not a folder");
        }
        if (nearest != null && !Files.isWritable(nearest)) {
            throw new BadInputException("cannot write " + file + ": no permission to change " + nearest);
        }
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a file. If anything throws, what was there before stays. */
    public static void write(Path file, Content content) throws IOException {
        requireWritable(file);
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                try (OutputStream out = Files.newOutputStream(file)) {
                    copy(content, out);
                }
            }
        } catch (AccessDeniedException e) {
            throw new BadInputException("cannot write " + file + ": permission denied", e);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".foaf-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            UNFINISHED.add(draft);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            copy(content, Channels.newOutputStream(channel));
            channel.force(false);
        } catch (IOException | RuntimeException | Error e) {
            discard(draft);
            throw e;
        }
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
        }
    }

    private static void copy(Content content, OutputStream out) throws IOException {
        try (OutputStream buffered = new BufferedOutputStream(new LeftOpen(out), 1 << 16)) {
            content.writeTo(buffered);
        }
    }

    private static void discard(Path draft) {
        if (UNFINISHED.remove(draft)) {
            draft.toFile().delete();
        }
    }

    private static final class LeftOpen extends FilterOutputStream {
        LeftOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            out.write(bytes, from, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
