package foaf.io.runs;

import foaf.core.RunResult;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The bytes of a journal in format 1: a header that ties it to one manifest, then a record for each run.
 *
 * <p>A record is its payload's length, the complement of that length, the payload and a checksum. The complement tells a
 * damaged length from a record that a crash cut short. The checksum covers the record's position too, so a record that is
 * lost or doubled cannot shift the rest. Nothing depends on when the bytes were written.
 */
final class Journal {
    static final String FILE = "journal";
    static final int LENGTH_BYTES = 2 * Integer.BYTES;
    static final int FRAME_BYTES = LENGTH_BYTES + Integer.BYTES;

    private static final int MAX_VARINT_BYTES = 10;
    private static final long WHOLE_LIMIT = 1L << 53;
    // Whole values are stored doubled, which leaves the odd numbers free.
    private static final int DOUBLE_FOLLOWS = 1;

    static byte[] header(Manifest manifest) {
        Experiment experiment = manifest.experiment();
        List<Object> fields = new ArrayList<>(List.of(manifest.shard(), manifest.shards(), experiment.rule()));
        experiment.parameters().forEach((name, values) -> {
            fields.add(name);
            fields.addAll(values);
        });
        fields.addAll(experiment.models());
        fields.addAll(experiment.sizes());
        fields.add(experiment.seed());
        fields.addAll(experiment.measures());
        fields.add(experiment.degrees());
        fields.add(experiment.start());
        fields.addAll(experiment.plugins());
        fields.addAll(experiment.directed() ? List.of("directed") : List.of());
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            fields.forEach(field -> digest.update((field + "\n").getBytes(StandardCharsets.UTF_8)));
            return ("foaf journal 1 " + HexFormat.of().formatHex(digest.digest()) + "\n")
                    .getBytes(StandardCharsets.US_ASCII);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static byte[] encode(long position, RunResult run) {
        ByteBuffer bytes =
                ByteBuffer.allocate(FRAME_BYTES + MAX_VARINT_BYTES * (run.values().length + run.degrees().length));
        bytes.position(LENGTH_BYTES);
        for (double value : run.values()) {
            long whole = (long) value;
            if (whole >= 0 && whole < WHOLE_LIMIT && Double.compare((double) whole, value) == 0) {
                putVarint(bytes, 2 * whole);
            } else {
                putVarint(bytes, DOUBLE_FOLLOWS);
                bytes.putLong(Double.doubleToLongBits(value));
            }
        }
        for (long count : run.degrees()) {
            putVarint(bytes, count);
        }
        int length = bytes.position() - LENGTH_BYTES;
        bytes.putInt(0, length)
                .putInt(Integer.BYTES, ~length)
                .putInt(checksum(position, bytes.array(), LENGTH_BYTES, length));
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    static StoredRun decode(ByteBuffer payload, int measures) {
        double[] values = new double[measures];
        for (int i = 0; i < measures; i++) {
            long number = getVarint(payload);
            values[i] = number == DOUBLE_FOLLOWS ? payload.getDouble() : (double) (number >>> 1);
        }
        long[] degrees = new long[payload.remaining()];
        int count = 0;
        while (payload.hasRemaining()) {
            degrees[count++] = getVarint(payload);
        }
        return new StoredRun(values, Arrays.copyOf(degrees, count));
    }

    static int checksum(long position, byte[] bytes, int from, int length) {
        CRC32 crc = new CRC32();
        crc.update(ByteBuffer.allocate(Long.BYTES).putLong(position).array());
        crc.update(bytes, from, length);
        return (int) crc.getValue();
    }

    /** Unsigned LEB128: seven bits a byte, lowest first, with the top bit set on all but the last. */
    private static void putVarint(ByteBuffer bytes, long number) {
        long rest = number;
        while ((rest & ~0x7FL) != 0) {
            bytes.put((byte) (rest | 0x80));
            rest >>>= 7;
        }
        bytes.put((byte) rest);
    }

    private static long getVarint(ByteBuffer bytes) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
