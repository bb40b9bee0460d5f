package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Makes synthetic histories: the observed actors act at their observed times, and choose by a mixture. */
record LookAlikes(History history, int firstEvent, List<Mechanism> mechanisms, double[] weights, long seed) {

    History replay(int index) {
        HistoryBuilder builder = new HistoryBuilder().dates(history.hasDates()).directed(history.isDirected());
        replay(index, (now, chosen) -> {
            boolean sourceActs = now.actor() == history.source(now.event());
            builder.add(
                    sourceActs ? now.actor() : chosen, sourceActs ? chosen : now.actor(), history.time(now.event()));
        });
        return builder.build(history::name, history.traits());
    }

    /** The network of {@link #replay(int)}. Its vertices arrive in the observed order, so they keep their numbers. */
    Network network(int index) {
        NetworkBuilder builder = new NetworkBuilder().directed(history.isDirected());
        replay(index, (now, chosen) -> builder.addEdge(now.actor(), chosen));
        return builder.build().withNames(history::name).withTraits(history.traits());
    }

    @SuppressWarnings("try")
    private void replay(int index, ObjIntConsumer<Snapshot> links) {
        Snapshot now = new Snapshot(history);
        MixtureChooser chooser = new MixtureChooser(mechanisms, weights, now, true);
        Draws draws = Draws.of(seed, index);
        try (var watch = CandidateWeights.watch(() -> chooser.running, now)) {
            while (now.next()) {
                boolean drawn = now.event() >= firstEvent && now.isChoice();
                if (!drawn || now.candidates() > 0) {
                    int chosen = drawn ? chooser.draw(draws) : now.chosen();
                    links.accept(now, chosen);
                    chooser.beforeLink(chosen);
                    now.link(chosen);
                }
                Runner.checkInterrupt();
            }
        }
    }
}
