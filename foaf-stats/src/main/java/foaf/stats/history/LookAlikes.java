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
        MixtureChooser chooser = new MixtureChooser(mechanisms, weights, now, true);
        try (var watch = CandidateWeights.watch(() -> chooser.running, now)) {
            return replay(Draws.of(seed, index), now, chooser);
        }
    }

    private History replay(Draws draws, Snapshot now, Chooser chooser) {
        HistoryBuilder builder = new HistoryBuilder().dates(history.hasDates()).directed(history.isDirected());
        while (now.next()) {
            int chosen = now.chosen();
            if (now.event() >= firstEvent && now.isChoice()) {
                if (now.candidates() == 0) {
                    continue;
                }
                chosen = chooser.draw(draws);
            }
            boolean sourceActs = now.actor() == history.source(now.event());
            builder.add(
                    sourceActs ? now.actor() : chosen, sourceActs ? chosen : now.actor(), history.time(now.event()));
            chooser.beforeLink(chosen);
            now.link(chosen);
            Runner.checkInterrupt();
        }
        return builder.build(history::name, history.traits());
    }
}
