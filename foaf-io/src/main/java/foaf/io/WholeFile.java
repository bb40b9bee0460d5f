package foaf.io;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import foaf.io.file.PartFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;

/**
 * Writes a file whole or not at all: the bytes go to a hidden file beside it, which takes its name only when they are
 * all on disk. Missing folders are made, a symbolic link is followed, and a device or pipe is written directly. The
 * hidden file of a killed process is removed when its target is next written, or an hour on by any write beside it.
 */
public final class WholeFile {
    /** The bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything to a buffered stream, which may be closed or left open. Throwing abandons the write. */
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Refuses, ahead of long work, a file that is a folder, lies below a file, or may not be changed. */
    public static void requireWritable(Path file) {
        Require.not(Files.isDirectory(file), "cannot write " + file + ": it is a folder");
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
        try (PartFile part = PartFile.beside(target)) {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(part.path(), Files.getPosixFilePermissions(target));
            }
            copy(content, Channels.newOutputStream(part.channel()));
            part.commit();
        }
    }

    private static void copy(Content content, OutputStream out) throws IOException {
        try (OutputStream buffered = new LeftOpen(out)) {
            content.writeTo(buffered);
        }
    }

    private static final class LeftOpen extends BufferedOutputStream {
        LeftOpen(OutputStream out) {
            super(out, 1 << 16);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
