package foaf.core.engine;

/** Reuses arrays of exact length from step to step, so that rules can loop over plain arrays and make no garbage. */
final class ScratchArrayPool {
    private static final int LONGEST = 128;

    private final int[][] byLength = new int[LONGEST][];
    private final long[] lastUsedIn = new long[LONGEST];
    private long round = 1;

    void releaseAll() {
        round++;
    }

    /** An array with any content, which no other call returns until it is released. */
    int[] acquire(int length) {
        if (length >= LONGEST || lastUsedIn[length] == round) {
            return new int[length];
        }
        if (lastUsedIn[length] == 0) {
            byLength[length] = new int[length];
        }
        lastUsedIn[length] = round;
        return byLength[length];
    }
}
