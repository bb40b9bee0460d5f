package foaf.stats.history;

import foaf.core.History;
import foaf.core.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The events in which a {@link Decision} is a choice, with the number of candidates of each. */
record ScoredEvents(History history, Decision decision, int[] events, int[] candidates) {
    /** Each thread replays the whole history, so more of them gain little. */
    private static final int MAX_REPLAYS = 8;

    /** Works on consecutive choices, during one replay. */
    @FunctionalInterface
    interface BlockVisitor<T> {
        /** To bring the snapshot to each choice in turn, it calls {@link Snapshot#moveTo}. */
        T visit(int from, int to);
    }

    static ScoredEvents of(History history, Decision decision, int firstEvent) {
        IntStream.Builder events = IntStream.builder();
        IntStream.Builder candidates = IntStream.builder();
        for (Snapshot now = new Snapshot(history); now.next(); now.link(now.chosen())) {
            if (now.event() >= firstEvent && decision.outcome(now) < now.vertices()) {
                events.add(now.event());
                candidates.add(decision.candidates(now));
            }
        }
        return new ScoredEvents(
                history, decision, events.build().toArray(), candidates.build().toArray());
    }

    int size() {
        return events.length;
    }

    double uniformLogLikelihood() {
        return Arrays.stream(candidates).mapToDouble(StrictMath::log).reduce(0, (sum, next) -> sum - next);
    }

    ScoredEvents select(int[] choices) {
        return new ScoredEvents(
                history,
                decision,
                Arrays.stream(choices).map(i -> events[i]).toArray(),
                Arrays.stream(choices).map(i -> candidates[i]).toArray());
    }

    /** The results for blocks of choices, in order. They do not depend on the number of threads. */
    <T> List<T> map(int perBlock, Runner runner, Function<Snapshot, BlockVisitor<T>> visitors) {
        int blocks = (size() + perBlock - 1) / perBlock;
        int replays =
                Math.min(blocks, Math.min(MAX_REPLAYS, Runtime.getRuntime().availableProcessors()));
        List<List<T>> results = runner.map(replays, replay -> {
            Snapshot now = new Snapshot(history);
            now.hideActor(decision == Decision.ACT);
            BlockVisitor<T> visitor = visitors.apply(now);
            List<T> own = new ArrayList<>();
            for (int block = (int) replay; block < blocks; block += replays) {
                own.add(visitor.visit(block * perBlock, (int) Math.min(size(), (block + 1L) * perBlock)));
                Runner.checkInterrupt();
            }
            return own;
        });
        return IntStream.range(0, blocks)
                .mapToObj(block -> results.get(block % replays).get(block / replays))
                .toList();
    }
}
