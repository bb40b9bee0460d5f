package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import foaf.core.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The one data file of a zip archive, read as a stream. Folders, read-me files and hidden files do not count. */
final class OneFileZip extends ChunkStream {
    private static final Pattern PACKAGING =
            Pattern.compile("(?is).*/|__MACOSX/.*|(.*/)?(\\.[^/]*|(readme|licen[cs]e)(\\.[^/]*)?)");
    private static final Pattern OFFICE = Pattern.compile("\\[Content_Types].xml|mimetype|(_rels|docProps|xl)/.*");

    private final EndWatch source;
    private final ZipInputStream zip;
    private final String name;
    private final byte[] bytes = new byte[CHUNK];

    OneFileZip(InputStream in) throws IOException {
        source = new EndWatch(in);
        zip = new ZipInputStream(source, ISO_8859_1);
        String first = nextFile();
        if (first == null) {
            throw new BadInputException("the zip archive holds no data file");
        }
        name = first;
    }

    String name() {
        return name;
    }

    private @Nullable String nextFile() throws IOException {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (OFFICE.matcher(entry.getName()).matches()) {
                throw new BadInputException(
                        "this is an Excel workbook (.xlsx) or other office document; save the sheet as CSV");
            }
            if (!PACKAGING.matcher(entry.getName()).matches()) {
                return entry.getName();
            }
            if (zip.skip(Limits.UNPACKED_BYTES) == Limits.UNPACKED_BYTES) {
                throw Faults.pastLimit(1, Faults.quote(entry.getName()), Limits.UNPACKED_BYTES, "bytes");
            }
        }
        source.transferTo(OutputStream.nullOutputStream());
        if (!source.sawEnd) {
            throw new EOFException();
        }
        return null;
    }

    @Override
    boolean produce() throws IOException {
        int count = zip.read(bytes);
        if (count >= 0) {
            offer(bytes, count);
            return true;
        }
        String second = nextFile();
        if (second != null) {
            throw new BadInputException("the zip archive holds more than one file (" + Faults.quote(name) + ", "
                    + Faults.quote(second) + "); unpack the one you mean");
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Looks for the archive's last record, since a zip stream takes a cut between entries for the end. */
    private static final class EndWatch extends ChunkStream {
        private static final int END_RECORD = 0x504b0506;

        private final InputStream in;
        private final byte[] bytes = new byte[CHUNK];
        private int window;
        private boolean sawEnd;

        EndWatch(InputStream in) {
            this.in = in;
        }

        @Override
        boolean produce() throws IOException {
            int count = in.readNBytes(bytes, 0, CHUNK);
            for (int i = 0; i < count; i++) {
                window = window << 8 | (bytes[i] & 0xff);
                sawEnd |= window == END_RECORD;
            }
            offer(bytes, count);
            return count > 0;
        }
    }
}
