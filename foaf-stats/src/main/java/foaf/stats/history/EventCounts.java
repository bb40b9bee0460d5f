package foaf.stats.history;

import foaf.core.History;

/**
 * What kinds of event a history has, apart from those of its starting graph.
 *
 * @param twoNew the events that bring two new vertices, and so do not enter the likelihood
 * @param oneNew those that bring one; in a directed history only those from it enter the likelihood
 * @param noneNew those between two old vertices
 * @param closingTriangle those whose ends already have a common neighbour
 * @param tied those that share their time with another
 */
public record EventCounts(int twoNew, int oneNew, int noneNew, int closingTriangle, int tied) {
    static EventCounts of(History history, int firstEvent) {
        int[] byNewEnds = new int[3];
        int closing = 0;
        Snapshot now = new Snapshot(history);
        CandidateWeights common = CandidateWeights.of(new BuiltInMechanisms.Common(), now);
        for (; now.next(); now.link(now.chosen())) {
            if (now.event() >= firstEvent) {
                byNewEnds[(now.isChoice() ? 0 : 1) + (now.actor() == now.vertices() ? 1 : 0)]++;
                closing += now.isChoice() && common.weight(now.chosen()) > 0 ? 1 : 0;
            }
        }
        int tied = 0;
        for (int event = firstEvent; event < history.events(); event = history.firstLaterEvent(event)) {
            int size = history.firstLaterEvent(event) - event;
            tied += size > 1 ? size : 0;
        }
        return new EventCounts(byNewEnds[2], byNewEnds[1], byNewEnds[0], closing, tied);
    }

    public int total() {
        return twoNew + oneNew + noneNew;
    }
}
