package foaf.stats.ensemble;

import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Which runs of a sweep are done, and in what order: run 0 at every point, then run 1, and so on. So a schedule with
 * more runs begins with the one with fewer, and stored work can be extended by appending.
 *
 * <p>A shard keeps that order and takes the runs for which (run + point) mod K is its number minus one. So it
 * does one run in K at every point, and all shards take about as long, however the points differ in cost.
 */
public final class Schedule implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MAX_SHARDS = 10_000;
    private static final long MAX_LENGTH = 1_000_000_000_000_000L;

    private final long runs;
    private final int shard;
    private final int shards;
    /** The points in the order that they come up in each cycle of K runs. */
    private final int[] cycle;

    private final long length;

    private Schedule(int points, long runs, int shard, int shards) {
        this.runs = runs;
        this.shard = shard;
        this.shards = shards;
        cycle = IntStream.range(0, points)
                .boxed()
                .sorted(Comparator.comparingInt(this::firstRun))
                .mapToInt(Integer::intValue)
                .toArray();
        length = runs / shards * points
                + IntStream.of(cycle)
                        .filter(point -> firstRun(point) < runs % shards)
                        .count();
    }

    /** All the runs 0 to {@code runs - 1} at this many points, up to 10^15 in all. */
    public static Schedule of(int points, long runs) {
        if (points < 1 || runs < 1) {
            throw new BadInputException(
                    points < 1 ? "a schedule needs at least one point" : "runs must be at least 1, not " + runs);
        }
        if (runs > MAX_LENGTH / points) {
            throw new TooLargeException(
                    String.format(Locale.ROOT, "%,d runs a point are past the limit of 10^15 runs in all", runs));
        }
        return new Schedule(points, runs, 1, 1);
    }

    /** One of up to 10,000 parts of the whole schedule. Shards count from 1. */
    public Schedule shard(int shard, int shards) {
        if (shard < 1 || shard > shards || shards > MAX_SHARDS) {
            throw new BadInputException("there is no shard " + shard + "/" + shards
                    + ": in I/K, I is from 1 to K, and K is at most " + MAX_SHARDS);
        }
        return new Schedule(cycle.length, runs, shard, shards);
    }

    public long length() {
        return length;
    }

    public int point(long position) {
        return cycle[(int) (position % cycle.length)];
    }

    /** The number of the run at a position, as {@link foaf.core.Growth#run} takes it. */
    public long run(long position) {
        return position / cycle.length * shards + firstRun(point(position));
    }

    /** The shard, from 1, that has the run at a position when the work is split this many ways. */
    public int owner(long position, int ways) {
        return (int) ((run(position) + point(position)) % ways) + 1;
    }

    int points() {
        return cycle.length;
    }

    private int firstRun(int point) {
        return Math.floorMod(shard - 1 - point, shards);
    }
}
