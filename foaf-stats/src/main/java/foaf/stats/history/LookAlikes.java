package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Runner;
import java.util.List;

/** Makes synthetic histories: the observed actors act at their observed times, and choose by a mixture. */
record LookAlikes(History history, int firstEvent, List<Mechanism> mechanisms, double[] weights, long seed) {

    @SuppressWarnings("try")
    History replay(int index) {
        Snapshot now = new Snapshot(history);
        Mechanism[] running = {mechanisms.get(0)};
        try (var watch = CandidateWeights.watch(() -> running[0], now)) {
            return replay(Draws.of(seed, index), now, running);
        }
    }

    /** Keeps the mechanism that is being evaluated in {@code running[0]}, so that a report of a stall can name it. */
    private History replay(Draws draws, Snapshot now, Mechanism[] running) {
        CandidateWeights[] all = mechanisms.stream()
                .map(mechanism -> CandidateWeights.of(mechanism, now, history))
                .toArray(CandidateWeights[]::new);
        HistoryBuilder builder = new HistoryBuilder().dates(history.hasDates()).directed(history.isDirected());
        while (now.next()) {
            int chosen = now.chosen();
            if (now.event() >= firstEvent && now.isChoice()) {
                if (now.candidates() == 0) {
                    continue;
                }
                CandidateWeights picked = all[pick(draws)];
                running[0] = picked.mechanism;
                chosen = picked.draw(draws);
            }
            boolean sourceActs = now.actor() == history.source(now.event());
            builder.add(
                    sourceActs ? now.actor() : chosen, sourceActs ? chosen : now.actor(), history.time(now.event()));
            for (CandidateWeights each : all) {
                running[0] = each.mechanism;
                each.beforeLink(chosen);
            }
            now.link(chosen);
            Runner.checkInterrupt();
        }
        return builder.build(history::name, history.traits());
    }

    private int pick(Draws draws) {
        double left = draws.nextDouble();
        int last = 0;
        for (int j = 0; j < weights.length && left >= 0; j++) {
            last = weights[j] > 0 ? j : last;
            left -= weights[j];
        }
        return last;
    }
}
