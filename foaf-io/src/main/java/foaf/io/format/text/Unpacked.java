package foaf.io.format.text;

import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.LongSupplier;

/** One layer of compression taken off, with damage turned into a clear fault and a limit on growth. */
final class Unpacked extends ChunkStream {
    private final Packing packing;
    private final InputStream in;
    private final LongSupplier fileBytes;
    private final byte[] bytes = new byte[CHUNK];
    private long total;

    /** Unpacks a stream whose own failures are unchecked, so that they are not taken for damage. */
    Unpacked(Packing packing, InputStream packed, LongSupplier fileBytes) {
        this.packing = packing;
        this.fileBytes = fileBytes;
        try {
            in = packing.unpack(packed);
        } catch (IOException | RuntimeException e) {
            throw damage(packing, e);
        }
    }

    /** The name of what is inside a file of this name. */
    String innerName(String outer) {
        return in instanceof OneFileZip zip ? zip.name() : Packing.plainName(outer);
    }

    @Override
    boolean produce() {
        int count;
        try {
            count = in.read(bytes);
        } catch (IOException | RuntimeException e) {
            throw damage(packing, e);
        }
        total += count;
        if (total > Limits.UNPACKED_BYTES && total > Limits.PACKING_RATIO * fileBytes.getAsLong()) {
            throw new TooLargeException("the unpacked size is past the limit of " + Limits.PACKING_RATIO
                    + " times the packed size; if the file is sound, unpack it first");
        }
        offer(bytes, Math.max(count, 0));
        return count >= 0;
    }

    private static RuntimeException damage(Packing packing, Exception cause) {
        if (cause instanceof BadInputException || cause instanceof UncheckedIOException) {
            return (RuntimeException) cause;
        }
        String detail =
                cause instanceof EOFException || cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
        return new BadInputException("the " + packing.extension() + " data is damaged or cut off" + detail, cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
