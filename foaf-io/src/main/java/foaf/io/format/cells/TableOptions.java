package foaf.io.format.cells;

import foaf.io.OptionSpeller;
import java.util.List;
import java.util.Optional;

/**
 * What a user has said about a table.
 *
 * @param knownEdgeList whether the table is known to be an edge list, and so no matrix or other format
 * @param expectsSizeLine whether the file's name suggests that a line of sizes comes first
 * @param speller how messages write the options that they advise
 */
public record TableOptions(
        Optional<Boolean> header,
        List<String> columns,
        boolean knownEdgeList,
        boolean twoMode,
        boolean missingAsIsolated,
        boolean expectsSizeLine,
        OptionSpeller speller) {
    public TableOptions with(Optional<Boolean> hasHeader, List<String> others) {
        return new TableOptions(hasHeader, others, knownEdgeList, twoMode, missingAsIsolated, expectsSizeLine, speller);
    }
}
