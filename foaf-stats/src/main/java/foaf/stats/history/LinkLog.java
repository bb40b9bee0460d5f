package foaf.stats.history;

import foaf.core.Growth;
import foaf.core.GrowthObserver;
import foaf.core.Network;
import foaf.core.Runner;
import java.util.Arrays;

/**
 * A log of every link that one run made or removed, from which the likelihood of the weight k^alpha is computed. A
 * {@link foaf.core.History} cannot serve, since it omits the removed edges and so has the wrong degrees.
 *
 * <p>Each link gained by a vertex of positive degree is treated as a choice made by the other end of the link, among
 * the vertices that are not yet its neighbours. Degrees are those before the step, as in {@link GainCounter}. An arc
 * is a choice of its tail alone, among the vertices that it does not yet point to, and degrees are then in-degrees.
 */
final class LinkLog implements GrowthObserver {
    private static final int END_OF_STEP = Integer.MIN_VALUE;

    /** The two ends of each link, complemented (~v) for a removal. The starting graph is a first step. */
    private int[] ends = new int[64];

    private int length;
    /** How many links each vertex ever had, which is an upper bound on its degree. */
    private final int[] made;

    private final boolean directed;
    private final int startingVertices;

    LinkLog(Growth growth, int vertices) {
        made = new int[vertices];
        Network start = growth.start();
        directed = start.isDirected();
        startingVertices = start.vertices();
        int[] pairs = directed ? start.toArcArray() : start.toEdgeArray();
        for (int at = 0; at < pairs.length; at += 2) {
            onLink(pairs[at], pairs[at + 1]);
        }
        growth.grow(vertices, this);
        append(END_OF_STEP, END_OF_STEP);
    }

    @Override
    public void onStep(Network before, int[] links) {
        append(END_OF_STEP, END_OF_STEP);
        for (int vertex : links) {
            onLink(before.vertices(), vertex);
        }
    }

    @Override
    public void onLink(int one, int other) {
        append(one, other);
        made[one]++;
        made[other]++;
    }

    @Override
    public void onUnlink(int one, int other) {
        append(~one, ~other);
    }

    private void append(int one, int other) {
        if (length == ends.length) {
            ends = Arrays.copyOf(ends, 2 * length);
        }
        ends[length++] = one;
        ends[length++] = other;
    }

    Replay score(double alpha) {
        return new Replay(alpha).run();
    }

    /** One replay of the log, which finds the expected gains and the likelihood under a power. */
    final class Replay {
        final double[] expected = new double[Kernel.BINS];
        double logRatio;
        long choices;

        private final double[] powers;
        private final DegreeTally all;
        private final DegreeTally candidates;

        /** The degrees before the present step, or -1 for a vertex that had not joined. */
        private final int[] degrees = new int[made.length];

        private final int[] latestDegrees = new int[made.length];
        private int joined;
        /** The neighbours of v are at the indices {@code first[v]} to {@code next[v] - 1}, in any order. */
        private final int[] friends = new int[length];

        private final int[] first = new int[made.length];
        private final int[] next;
        /** The actor for which {@code candidates} is up to date, or -1. Consecutive links of one actor reuse it. */
        private int tallied = -1;

        Replay(double alpha) {
            powers = DegreeTally.powers(
                    Kernel.kindOf(directed), Arrays.stream(made).max().orElseThrow(), alpha);
            all = new DegreeTally(powers);
            candidates = new DegreeTally(powers);
            Arrays.setAll(first, vertex -> vertex == 0 ? 0 : first[vertex - 1] + made[vertex - 1]);
            next = first.clone();
            Arrays.fill(degrees, -1);
        }

        Replay run() {
            for (int at = 0, stepStart = 0; at < length; at += 2) {
                int vertex = ends[at];
                int other = ends[at + 1];
                if (vertex == END_OF_STEP) {
                    endStep(stepStart, at);
                    stepStart = at + 2;
                } else if (vertex < 0) {
                    unlink(~vertex, ~other);
                    if (!directed) {
                        unlink(~other, ~vertex);
                    }
                } else {
                    link(vertex, other);
                    if (!directed) {
                        link(other, vertex);
                    }
                }
            }
            return this;
        }

        private void link(int actor, int chosen) {
            if (all.counts(degrees[chosen])) {
                if (actor != tallied) {
                    tallied = actor;
                    candidates.set(all);
                    candidates.add(degrees[actor], -1);
                    for (int i = first[actor]; i < next[actor]; i++) {
                        candidates.add(degrees[friends[i]], -1);
                    }
                }
                choose(degrees[chosen]);
                candidates.add(degrees[chosen], -1);
            }
            friends[next[actor]++] = chosen;
            latestDegrees[chosen]++;
        }

        private void choose(int degree) {
            double total = 0;
            double count = 0;
            for (int bin = 0; bin < candidates.members.length; bin++) {
                total += candidates.power(bin);
                count += candidates.members[bin];
            }
            for (int bin = 0; bin < candidates.members.length; bin++) {
                expected[bin] += candidates.power(bin) / total;
            }
            logRatio += StrictMath.log(powers[degree] / total * count);
            choices++;
        }

        private void unlink(int vertex, int friend) {
            int at = first[vertex];
            while (friends[at] != friend) {
                at++;
            }
            friends[at] = friends[--next[vertex]];
            latestDegrees[friend]--;
            tallied = -1;
        }

        private void endStep(int from, int to) {
            for (int at = from; at < to; at++) {
                update(Math.max(ends[at], ~ends[at]));
            }
            for (int end = Math.max(startingVertices, joined + 1); joined < end; joined++) {
                if (degrees[joined] < 0) {
                    update(joined);
                }
            }
            tallied = -1;
            Runner.checkInterrupt();
        }

        private void update(int vertex) {
            all.move(degrees[vertex], latestDegrees[vertex]);
            degrees[vertex] = latestDegrees[vertex];
        }
    }
}
