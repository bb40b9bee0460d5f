package foaf.io.format;

import foaf.core.History;
import java.util.List;

/**
 * The history in a file, and what was left out to make it.
 *
 * @param loopsDropped the rows that join a vertex to itself
 * @param duplicatesMerged the rows whose pair had met before: in either direction, unless the history is directed
 * @param notes which column was read as the time, in which form and over what range, and whatever else was assumed
 */
public record LoadedHistory(History history, long loopsDropped, long duplicatesMerged, List<String> notes) {
    public LoadedHistory {
        notes = List.copyOf(notes);
    }
}
