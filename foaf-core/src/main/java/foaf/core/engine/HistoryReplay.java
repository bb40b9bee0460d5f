package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.DirectedEvolvingRule;
import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.History;

/** Makes a given history again as a rule, so that the engine and its observers can serve an {@link foaf.core.EventModel}. */
public final class HistoryReplay {
    private final History history;

    /** For each vertex, the first event that needs it or a later vertex. The last entry is the number of events. */
    private final int[] firstEvents;

    private HistoryReplay(History history) {
        this.history = history;
        firstEvents = new int[history.vertices() + 1];
        int vertex = 0;
        for (int event = 0; event < history.events(); event++) {
            while (vertex <= Math.max(history.source(event), history.target(event))) {
                firstEvents[vertex++] = event;
            }
        }
        firstEvents[vertex] = history.events();
    }

    /** The rule starts from the first event, and from any that returns it before a third vertex comes. */
    public static AttachmentRule of(History history) {
        HistoryReplay replay = new HistoryReplay(history);
        return history.isDirected() ? (DirectedEvolvingRule) replay::step : (EvolvingRule) replay::step;
    }

    private void step(EvolvingStep step) {
        for (int event = step.newcomer() == 2 ? 1 : firstEvents[step.newcomer()];
                event < firstEvents[step.newcomer() + 1];
                event++) {
            step.link(history.source(event), history.target(event));
        }
    }
}
