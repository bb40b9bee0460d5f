package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The terms of the chosen vertex and of its rivals, for each choice. The rivals are all other candidates, or a sample of
 * them from a {@link CandidateSampler}.
 *
 * <p>In a sample, each row has the offset −ln(how often it was expected to be drawn), which is added to its utility. The
 * estimates then stay consistent (McFadden 1978), and the weights of the rows sum to an estimate of the total weight.
 */
final class ChoiceSets {
    private static final int ROWS_PER_BLOCK = 1 << 12;
    private static final double HEAP_SHARE = 0.4;

    /**
     * Consecutive choices. A row has a value for each term, and then its offset. The chosen vertex comes first.
     *
     * @param ends where the rows of each choice end
     * @param chosenFactors the value of each factor at each chosen vertex
     */
    record SetBlock(int firstChoice, int[] ends, float[] rows, float[] chosenFactors) {
        int start(int choice) {
            return choice == 0 ? 0 : ends[choice - 1];
        }
    }

    final ScoredEvents scored;
    final List<Product> terms;
    final int rivals;
    private final long seed;
    private final Runner runner;
    private final int perBlock;

    /** Null if the rows do not fit in the heap, and so are made again for each pass. */
    private final @Nullable List<SetBlock> blocks;

    ChoiceSets(ScoredEvents scored, List<Product> terms, int rivals, long seed, Runner runner) {
        this.scored = scored;
        this.terms = terms;
        this.rivals = rivals;
        this.seed = seed;
        this.runner = runner;
        long rows = IntStream.range(0, scored.size()).mapToLong(this::rowsOf).sum();
        perBlock = (int) Math.max(1, ROWS_PER_BLOCK * (long) scored.size() / Math.max(1, rows));
        boolean fits = (double) rows * Float.BYTES * width()
                < HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
        blocks = fits ? make(block -> block) : null;
    }

    int width() {
        return terms.size() + 1;
    }

    private int rowsOf(int choice) {
        return Math.min(scored.candidates()[choice] - 1, rivals) + 1;
    }

    boolean isSampled() {
        return IntStream.of(scored.candidates()).anyMatch(count -> count - 1 > rivals);
    }

    /** Works on each block, and gives the results in order. */
    <T> List<T> map(Function<SetBlock, T> work) {
        List<SetBlock> stored = blocks;
        return stored == null ? make(work) : runner.map(stored.size(), block -> work.apply(stored.get((int) block)));
    }

    private <T> List<T> make(Function<SetBlock, T> work) {
        return scored.map(perBlock, runner, now -> {
            BlockMaker maker = new BlockMaker(now);
            return (from, to) -> work.apply(maker.block(from, to));
        });
    }

    private final class BlockMaker {
        private final Snapshot now;
        private final Utility utility;
        private final CandidateSampler sampler;
        private final int[] vertices = new int[Math.min(scored.history().vertices() - 1, rivals) + 2];

        BlockMaker(Snapshot now) {
            this.now = now;
            utility = new Utility(terms, now);
            sampler = new CandidateSampler(now, scored.decision());
        }

        SetBlock block(int from, int to) {
            int[] ends = new int[to - from];
            for (int choice = 0; choice < ends.length; choice++) {
                ends[choice] = (choice == 0 ? 0 : ends[choice - 1]) + rowsOf(from + choice) * width();
            }
            SetBlock block = new SetBlock(
                    from, ends, new float[ends[ends.length - 1]], new float[ends.length * utility.factors.length]);
            for (int choice = 0; choice < ends.length; choice++) {
                now.moveTo(scored.events()[from + choice]);
                pickRows(block, choice, rowsOf(from + choice));
                writeTerms(block, choice, rowsOf(from + choice));
            }
            return block;
        }

        private void pickRows(SetBlock block, int choice, int rows) {
            int outcome = scored.decision().outcome(now);
            if (rows == scored.candidates()[block.firstChoice() + choice]) {
                scored.decision().list(now, vertices);
                vertices[Arrays.binarySearch(vertices, 0, rows, outcome)] = vertices[0];
                vertices[0] = outcome;
                return;
            }
            vertices[0] = outcome;
            sampler.sample(vertices, 1, rows, Draws.of(seed, now.event()));
            for (int row = 0; row < rows; row++) {
                double expected = sampler.probability(vertices[row]) * (sampler.proposals + 1);
                block.rows()[block.start(choice) + (row + 1) * width() - 1] = (float) -Logarithms.of(expected);
            }
        }

        private void writeTerms(SetBlock block, int choice, int rows) {
            int width = width();
            for (int from = 0; from < rows; from += Utility.CHUNK) {
                int count = Math.min(Utility.CHUNK, rows - from);
                utility.load(vertices, from, count);
                for (int factor = 0; from == 0 && factor < utility.factors.length; factor++) {
                    block.chosenFactors()[choice * utility.factors.length + factor] =
                            (float) utility.columns[factor][0];
                }
                for (int term = 0; term < terms.size(); term++) {
                    double[] values = utility.term(term);
                    for (int i = 0, at = block.start(choice) + from * width + term; i < count; i++, at += width) {
                        block.rows()[at] = (float) values[i];
                    }
                }
            }
        }
    }
}
