package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Runner;
import foaf.core.contract.StallMonitor;
import java.util.function.Function;

/** Makes the events of a {@link ChoiceModel} on a snapshot, perhaps after those of a real history. */
final class HistoryGenerator {
    /** An actor that points to everybody is drawn again this often, and then the event is left out. */
    private static final int MAX_ACTORS = 8;

    /** Growth is watched for running away in stretches of at least this many events. */
    private static final int LEAST_STRETCH = 2000;

    private static final double HUB_SHARE = 0.25;
    private static final int CLIQUE_FACTOR = 3;

    final Snapshot now;
    final Chooser targets;
    private final Chooser actors;
    private final String model;
    private final HistoryBuilder builder;
    private int stretchStart;
    private boolean warned;

    HistoryGenerator(String model, Snapshot now, Function<Decision, Chooser> choosers) {
        this.model = model;
        this.now = now;
        actors = choosers.apply(Decision.ACT);
        targets = choosers.apply(Decision.CHOOSE);
        builder = new HistoryBuilder().directed(now.arcs != null);
    }

    /** Repeats all events of the history that the snapshot was made from. */
    void replay(History history) {
        while (now.next()) {
            builder.add(history.source(now.event()), history.target(now.event()), history.time(now.event()));
            targets.beforeLink(now.chosen());
            now.link(now.chosen());
        }
        stretchStart = now.event();
    }

    /** Adds an event of each kind, at times that go up by a step from a start, and returns all events so far. */
    @SuppressWarnings("try")
    HistoryBuilder add(byte[] kinds, double start, double step, Draws draws) {
        try (var watch = StallMonitor.track(() -> "model " + model, event -> "event " + event, now::event)) {
            double time = start;
            for (byte kind : kinds) {
                if (findActor(kind, draws)) {
                    int target = (kind & EventSchedule.NEW_TARGET) == 0
                            ? targets.draw(draws)
                            : Math.max(now.actor() + 1, now.vertices());
                    builder.add(now.actor(), target, time);
                    time += step;
                    targets.beforeLink(target);
                    now.link(target);
                    now.begin();
                    watchForRunaway();
                }
                Runner.checkInterrupt();
            }
        }
        return builder;
    }

    private boolean findActor(int kind, Draws draws) {
        for (int attempt = 0; attempt < MAX_ACTORS; attempt++) {
            now.hideActor(true);
            int actor = (kind & EventSchedule.NEW_ACTOR) != 0 ? now.vertices() : actors.draw(draws);
            now.hideActor(false);
            now.setActor(actor, (kind & EventSchedule.NEW_TARGET) == 0);
            if ((kind & EventSchedule.NEW_TARGET) != 0 || now.candidates() > 0) {
                return true;
            }
        }
        return false;
    }

    /** Like an exponential random graph model, a logit can collapse into one hub or one clique. */
    private void watchForRunaway() {
        int length = now.event() - stretchStart;
        if (warned || length < Math.max(LEAST_STRETCH, now.event() / 5)) {
            return;
        }
        int[] events = new int[now.vertices()];
        int busiest = 0;
        for (int end = 2 * stretchStart; end < 2 * now.event(); end++) {
            busiest = Math.max(busiest, ++events[now.activity.end(end)]);
        }
        double commonFriends = 0;
        int stride = length / 100;
        for (int event = stretchStart; event < now.event(); event += stride) {
            commonFriends += now.countCommonFriends(now.activity.actorOf(event), now.activity.targetOf(event))
                    * (double) stride
                    / length;
        }
        double meanDegree = 2.0 * now.event() / now.vertices();
        String form = busiest > HUB_SHARE * length
                ? "one hub: a single vertex is an end of over a quarter of its latest edges"
                : commonFriends > CLIQUE_FACTOR * meanDegree
                        ? "a clique: the ends of its latest edges have several times more common friends than an average vertex has friends"
                        : "";
        warned = !form.isEmpty();
        if (warned) {
            StallMonitor.note("warning: model " + model + " runs away into " + form
                    + ". Such growth is slow, and seldom like the data");
        }
        stretchStart = now.event();
    }
}
