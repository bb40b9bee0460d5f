package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import foaf.core.BadInputException;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.List;

/** Recognises, by their first bytes, the binary files that people give by mistake. */
final class MagicNumbers {
    static final int LENGTH = 512;

    private record Signature(String bytes, String what) {}

    private static final String UNPACK = "; unpack it first";
    private static final String EXPORT = "; export the network as an edge list or GraphML";
    private static final List<Signature> KNOWN = List.of(
            new Signature("\320\317\021\340", "an Excel workbook or other office document; save the sheet as CSV"),
            new Signature("7z\274\257", "a 7z archive" + UNPACK),
            new Signature("Rar!\032", "a RAR archive" + UNPACK),
            new Signature("(\265/\375", "packed with zstd" + UNPACK),
            new Signature("%PDF-", "a PDF document, not data"),
            new Signature("\211PNG", "a PNG picture, not data"),
            new Signature("\377\330\377", "a JPEG picture, not data"),
            new Signature("PAR1\025", "a Parquet table; export it as CSV"),
            new Signature("SQLite format 3\0", "an SQLite database; export the table as CSV"),
            new Signature("\223NUMPY", "a NumPy array; write it with numpy.savetxt"),
            new Signature("\211HDF", "an HDF5 file" + EXPORT),
            new Signature("MATLAB 5.0 MAT", "a MATLAB file" + EXPORT),
            new Signature("\200\004\225", "a Python pickle" + EXPORT),
            new Signature("\200\005\225", "a Python pickle" + EXPORT),
            new Signature("X\n\0\0\0", "an R object" + EXPORT),
            new Signature("RDX3\nX\n", "an R workspace" + EXPORT));

    /** The first bytes of a stream, one to a char, which stay unread. */
    static String peek(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(LENGTH);
        in.unread(start);
        return new String(start, ISO_8859_1);
    }

    static void refuseKnown(String start) {
        for (Signature signature : KNOWN) {
            if (start.startsWith(signature.bytes())) {
                throw new BadInputException("this is " + signature.what());
            }
        }
    }
}
