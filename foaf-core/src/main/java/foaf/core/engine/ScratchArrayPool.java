package foaf.core.engine;

/** Lends arrays of exact length for one step, so that rules can loop over plain arrays and make no garbage. */
final class ScratchArrayPool {
    private static final int LONGEST = 128;

    private final int[][] byLength = new int[LONGEST][];
    private final int[] lentAt = new int[LONGEST];

    /** An array with any content. The step is a positive number that no earlier step had. */
    int[] borrow(int length, int step) {
        if (length >= LONGEST || lentAt[length] == step) {
            return new int[length];
        }
        if (lentAt[length] == 0) {
            byLength[length] = new int[length];
        }
        lentAt[length] = step;
        return byLength[length];
    }
}
