package foaf.core.engine;

/** Reuses arrays of exact length from step to step, so that rules can loop over plain arrays and make no garbage. */
final class ScratchArrayPool {
    private static final int LONGEST = 128;

    private final int[][] byLength = new int[LONGEST][];
    private final int[] lastUsedAt = new int[LONGEST];

    /**
     * An array with any content, which no other call in this step returns.
     *
     * @param step a positive number that no earlier step had
     */
    int[] acquire(int length, int step) {
        if (length >= LONGEST || lastUsedAt[length] == step) {
            return new int[length];
        }
        if (lastUsedAt[length] == 0) {
            byLength[length] = new int[length];
        }
        lastUsedAt[length] = step;
        return byLength[length];
    }
}
