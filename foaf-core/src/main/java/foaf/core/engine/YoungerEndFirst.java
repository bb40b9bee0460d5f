package foaf.core.engine;

import foaf.core.GrowthObserver;
import foaf.core.Network;

/** Shows the links of an undirected rule to an observer as arcs from young to old. */
public record YoungerEndFirst(GrowthObserver observer) implements GrowthObserver {
    @Override
    public void onStep(Network before, int[] links) {
        observer.onStep(before, links);
    }

    @Override
    public void onLink(int one, int other) {
        observer.onLink(Math.max(one, other), Math.min(one, other));
    }

    @Override
    public void onUnlink(int one, int other) {
        observer.onUnlink(Math.max(one, other), Math.min(one, other));
    }
}
