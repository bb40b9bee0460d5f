package foaf.core.support;

/**
 * Samples an index in proportion to a weight that may change, both in logarithmic time (Wong and Easton 1980).
 *
 * <p>Level 0 holds the weights, and each entry above is the sum of eight below, which fill one cache line.
 *
 * <p>Invariant: a sum is recomputed from its children, never adjusted by a difference. So rounding does not build up, a
 * range of zeros sums to exactly 0, and a choice depends only on the present weights, not on their history or on the
 * capacity.
 */
public final class SumTree {
    private static final int SHIFT = 3;
    private static final int FAN_OUT = 1 << SHIFT;
    private static final int UNCACHED_LEVELS = 3;

    private final double[][] levels;
    private final double[] before = new double[FAN_OUT];
    /** The indices whose sums are out of date. */
    private final int[] changed = new int[64];

    private int changes;
    private double total;

    @SuppressWarnings("unused") // Storing what was loaded stops the compiler from dropping the loads.
    private double sink;

    public SumTree(int capacity) {
        int height = 1;
        while ((long) FAN_OUT << (SHIFT * (height - 1)) < capacity) {
            height++;
        }
        levels = new double[height][];
        for (int level = 0; level < height; level++) {
            levels[level] = new double[(((capacity - 1) >> (SHIFT * level)) | (FAN_OUT - 1)) + 1];
        }
    }

    public double total() {
        if (changes > 0) {
            updateSums();
        }
        return total;
    }

    public void set(int index, double weight) {
        if (changes == changed.length) {
            updateSums();
        }
        levels[0][index] = weight;
        changed[changes++] = index;
    }

    /** Goes a level at a time, so that the work for the changes overlaps, and neighbours share it. */
    private void updateSums() {
        for (int height = 1; height < levels.length; height++) {
            double[] level = levels[height];
            double[] below = levels[height - 1];
            int parents = 0;
            for (int i = 0, last = Integer.MAX_VALUE; i < changes; i++) {
                int parent = changed[i] >> SHIFT;
                level[parent] = sumOfChildren(below, parent);
                changed[parents] = parent;
                parents += -(parent ^ last) >>> 31;
                last = parent;
            }
            changes = parents;
        }
        total = sumOfChildren(levels[levels.length - 1], 0);
        changes = 0;
    }

    private static double sumOfChildren(double[] level, int parent) {
        int first = parent << SHIFT;
        return ((level[first] + level[first + 1]) + (level[first + 2] + level[first + 3]))
                + ((level[first + 4] + level[first + 5]) + (level[first + 6] + level[first + 7]));
    }

    /** Exchanges the weights at some distinct indices with those in an array, so a second call undoes the first. */
    public void swap(int[] indices, double[] weights) {
        for (int i = 0; i < indices.length; i++) {
            double old = weight(indices[i]);
            set(indices[i], weights[i]);
            weights[i] = old;
        }
    }

    public double weight(int index) {
        return levels[0][index];
    }

    /** The index, never of weight 0, at which the cumulative weight passes a fraction in [0, 1) of the total. */
    public int find(double fraction) {
        double left = fraction * total();
        int at = 0;
        for (int height = levels.length - 1; height >= 0; height--) {
            at = childAt(levels[height], at, left);
            left -= before[at & (FAN_OUT - 1)];
        }
        return at;
    }

    /** The same for many fractions, which it overwrites. It goes a level at a time, so that cache misses overlap. */
    public void findAll(double[] fractions, int[] found, int count) {
        for (int i = 0; i < count; i++) {
            fractions[i] *= total();
            found[i] = 0;
        }
        for (int height = levels.length - 1; height >= 0; height--) {
            double[] level = levels[height];
            double loaded = 0;
            for (int i = 0; height < UNCACHED_LEVELS && i < count; i++) {
                loaded += level[found[i] << SHIFT] + level[(found[i] << SHIFT) + FAN_OUT - 1];
            }
            sink = loaded;
            for (int i = 0; i < count; i++) {
                found[i] = childAt(level, found[i], fractions[i]);
                fractions[i] -= before[found[i] & (FAN_OUT - 1)];
            }
        }
    }

    /**
     * The child of a node whose interval of cumulative weight contains the target. As a side effect, {@link #before}
     * gets the total weight of the children before each one.
     */
    private int childAt(double[] level, int node, double target) {
        int first = node << SHIFT;
        int child = FAN_OUT - 1;
        double sum = 0;
        // Count the partial sums above the target by their sign bits, since a branch here would be unpredictable.
        for (int i = 1; i < FAN_OUT; i++) {
            sum += level[first + i - 1];
            before[i] = sum;
            child -= (int) (Double.doubleToRawLongBits(target - sum) >>> 63);
        }
        // Rounding can carry the target past the last positive child.
        while (level[first + child] == 0) {
            child--;
        }
        return first + child;
    }
}
