package foaf.study.history;

import foaf.core.History;
import foaf.stats.history.HistoryFit;
import foaf.study.report.Advice;
import foaf.study.report.Advice.Spelling;
import foaf.study.report.Prose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What changes the meaning of any result about a history. */
public final class HistoryWarnings {
    private static final double MANY_REVERSED = 0.05;
    private static final double NEARLY_ALL = 0.95;
    private static final int LEAST_LATER_EDGES = 20;

    /** A sentence on edges that are a starting graph or look like one, one if the network looks bipartite, and one if it needs direction. */
    public static List<String> of(History history, int startingEdges, Spelling spelling) {
        List<String> warnings = new ArrayList<>();
        int atFirst = startingEdges > 0 ? startingEdges : HistoryFit.of(history).startingEdges();
        if (atFirst > 0) {
            warnings.add("The first time holds " + Prose.counted(atFirst, "edge")
                    + (startingEdges > 0
                            ? ", taken as a starting graph and not scored."
                            : ". They were scored as events, though they may be a starting graph."));
        }
        if (hasTwoModes(history)) {
            warnings.add("No vertex is both a source and a target. If the network has two modes, these results"
                    + " mislead, since they count the actor's own side among the candidates.");
        }
        double reversed = history.isDirected() ? 0 : reversedChoices(history, startingEdges);
        if (reversed >= MANY_REVERSED && looksLikeCitations(history)) {
            warnings.add("Nearly every source makes all its edges at once, as a paper makes its citations, and "
                    + Math.round(100 * reversed)
                    + "% of the choices are scored backwards, because their target is new. That"
                    + " inflates the weight of recent. If the edges have a direction, read them with "
                    + spelling.of(Advice.DIRECTED) + ".");
        }
        return warnings;
    }

    /** The fraction of the choices in which a new target is taken to choose an old source. */
    private static double reversedChoices(History history, int startingEdges) {
        int reversed = 0;
        int choices = 0;
        // Vertices are numbered as they appear, so the old ones are those below this count.
        for (int event = 0, old = 0; event < history.events(); event++) {
            if (event >= startingEdges && Math.min(history.source(event), history.target(event)) < old) {
                choices++;
                reversed += history.target(event) >= old ? 1 : 0;
            }
            old = Math.max(old, 1 + Math.max(history.source(event), history.target(event)));
        }
        return (double) reversed / choices;
    }

    /** Whether nearly every edge after a source's first has the time of the one before, or follows it at once. */
    private static boolean looksLikeCitations(History history) {
        int[] latest = new int[history.vertices()];
        Arrays.fill(latest, -1);
        int later = 0;
        int atOnce = 0;
        for (int event = 0; event < history.events(); event++) {
            int before = latest[history.source(event)];
            latest[history.source(event)] = event;
            later += before >= 0 ? 1 : 0;
            atOnce += before >= 0 && (before == event - 1 || history.time(before) == history.time(event)) ? 1 : 0;
        }
        return later >= LEAST_LATER_EDGES && atOnce >= NEARLY_ALL * later;
    }

    /** Whether the sources and the targets are different vertices, as users and items are. */
    private static boolean hasTwoModes(History history) {
        BitSet sources = new BitSet();
        BitSet targets = new BitSet();
        for (int event = 0; event < history.events(); event++) {
            sources.set(history.source(event));
            targets.set(history.target(event));
        }
        return !sources.intersects(targets) && Math.min(sources.cardinality(), targets.cardinality()) >= 3;
    }
}
