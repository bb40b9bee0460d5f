package foaf.io.format.text;

/** The limits on a file. Each is far above real use, and stops a damaged file before it takes all memory. */
public final class ReadLimits {
    public static final int LINE_BYTES = 256 << 20;
    public static final int NAME_BYTES = 1 << 16;
    public static final int QUOTED_BYTES = 16 << 20;
    public static final int COLUMNS = 1_000_000;
    public static final int NESTING = 200;

    /** The vertex attributes that are read. Any more are dropped. */
    public static final int ATTRIBUTES = 1000;

    /** A file may declare this many vertices, and {@link #VERTICES_PER_ENTRY} more for each entry that it holds. */
    public static final long UNLISTED_VERTICES = 10_000_000;

    public static final int VERTICES_PER_ENTRY = 100;

    /** The edges that may be implied by joining whole sets of vertices, as DOT does. */
    public static final long IMPLIED_EDGES = 50_000_000;

    /** A file may unpack to this size, or to {@link #COMPRESSION_RATIO} times its own if that is more. */
    static final long UNPACKED_BYTES = 256 << 20;

    static final int COMPRESSION_RATIO = 500;
    static final int CONTAINER_LAYERS = 3;
    static final int MEMBERS = 100_000;
    static final int XZ_MEMORY_KIB = 512 << 10;

    private ReadLimits() {}
}
