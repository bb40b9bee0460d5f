package foaf.stats.history;

import foaf.core.GrowthObserver;
import foaf.core.Network;
import java.util.Arrays;

/**
 * For each bin of degrees, counts the links that its vertices gain while one network grows. It also sums the bin's
 * exposure over the steps: N/t in a step where N of the t vertices are in the bin.
 */
final class GainCounter implements GrowthObserver {
    /** For each bin, with each step as an observation. */
    final GainSums[] sums = GainSums.forEachBin();

    /** How many links were made, including any that were later removed. */
    long links;

    private final double[] members = new double[Kernel.BINS];
    private final double[] degreeSums = new double[Kernel.BINS];
    private final int[] stepGains = new int[Kernel.BINS];
    private final boolean directed;
    private int[] degrees;
    /**
     * The vertices whose degrees change in this step: v for a link gained, and ~v for one lost. The changes are applied
     * when the step ends, so that each gain is counted at the degree that the vertex had before the step.
     */
    private int[] changes = new int[64];

    private int changed;
    private int usedBins;
    /** The number of vertices before the current step, and 0 before the first. */
    private int newcomer;

    GainCounter(Network start) {
        directed = start.isDirected();
        degrees = new int[2 * start.vertices()];
        for (int vertex = 0; vertex < start.vertices(); vertex++) {
            degrees[vertex] = start.inDegree(vertex);
            count(vertex, 1);
        }
    }

    @Override
    public void onStep(Network before, int[] chosen) {
        endStep();
        newcomer = before.vertices();
        if (newcomer == degrees.length) {
            degrees = Arrays.copyOf(degrees, (int) Math.min(Network.MAX_VERTICES, 2L * newcomer));
        }
        for (int vertex : chosen) {
            onLink(newcomer, vertex);
        }
    }

    @Override
    public void onLink(int one, int other) {
        links++;
        if (!directed) {
            recordChange(one);
        }
        recordChange(other);
    }

    @Override
    public void onUnlink(int one, int other) {
        if (!directed) {
            recordChange(~one);
        }
        recordChange(~other);
    }

    private void recordChange(int change) {
        if (changed == changes.length) {
            changes = Arrays.copyOf(changes, 2 * changed);
        }
        changes[changed++] = change;
        if (change >= 0 && change != newcomer) {
            stepGains[Kernel.binOf(degrees[change])]++;
        }
    }

    /** Ends the last step and frees the array of degrees, since many finished counters may be waiting to be summed. */
    void finish() {
        endStep();
        degrees = new int[0];
    }

    private void endStep() {
        if (newcomer == 0) {
            return;
        }
        double perVertex = 1.0 / newcomer;
        for (int bin = 0; bin < usedBins; bin++) {
            sums[bin].add(stepGains[bin], members[bin] * perVertex, degreeSums[bin] * perVertex);
            stepGains[bin] = 0;
        }
        count(newcomer, 1);
        for (int i = 0; i < changed; i++) {
            int vertex = Math.max(changes[i], ~changes[i]);
            count(vertex, -1);
            degrees[vertex] += changes[i] >= 0 ? 1 : -1;
            count(vertex, 1);
        }
        changed = 0;
    }

    private void count(int vertex, int sign) {
        int bin = Kernel.binOf(degrees[vertex]);
        members[bin] += sign;
        degreeSums[bin] += sign * degrees[vertex];
        usedBins = Math.max(usedBins, bin + 1);
    }
}
