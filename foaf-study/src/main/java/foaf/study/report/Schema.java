package foaf.study.report;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table, each with the way to get its cell from a row. Immutable. The data of a table are the same in
 * CSV, in JSON and in Python's DataFrame, and a reader is shown columns that are rounded and named in plain words.
 *
 * <pre>{@code
 * Schema<Bin> bins = new Schema<Bin>()
 *         .data("k_low", Bin::low)
 *         .data("rate", Bin::rate)
 *         .shown("rate", bin -> Numbers.rounded(bin.rate(), 4));
 * document.table("bins", bins.of(kernel.bins()));
 * }</pre>
 *
 * @param <R> the typed result that one row describes
 */
public final class Schema<R> {
    /** Gives a number, a boolean or text; in JSON also a list or a map. Null and NaN stand for a missing value. */
    @FunctionalInterface
    public interface CellOf<R> {
        @Nullable
        Object of(R row);
    }

    enum Medium {
        CSV,
        JSON,
        READER
    }

    record Definition<R>(String name, Set<Medium> media, CellOf<R> cell) {}

    public static final Schema<Estimate> ESTIMATE = new Schema<Estimate>()
            .data("estimate", Estimate::value)
            .data("low", Estimate::low)
            .data("high", Estimate::high);

    private final List<Definition<R>> columns;

    public Schema() {
        this(List.of());
    }

    private Schema(List<Definition<R>> columns) {
        this.columns = columns;
    }

    /** Adds a column of data, which a reader is shown too, under the same name and with six digits. */
    public Schema<R> column(String name, CellOf<R> cell) {
        return add(name, Set.of(Medium.values()), cell);
    }

    /** The same, where JSON has another key for it. */
    public Schema<R> column(String name, String key, CellOf<R> cell) {
        return add(name, Set.of(Medium.CSV, Medium.READER), cell).json(key, cell);
    }

    public Schema<R> data(String name, CellOf<R> cell) {
        return add(name, Set.of(Medium.CSV, Medium.JSON), cell);
    }

    /** Adds a column for the reader alone. It is left out if all its cells are empty. */
    public Schema<R> shown(String heading, CellOf<R> cell) {
        return add(heading, Set.of(Medium.READER), cell);
    }

    /** Adds a column to CSV alone, such as the key that joins it to another table. */
    public Schema<R> csv(String name, CellOf<R> cell) {
        return add(name, Set.of(Medium.CSV), cell);
    }

    /** Adds a key to JSON alone, such as one that holds the rows of another table. */
    public Schema<R> json(String name, CellOf<R> cell) {
        return add(name, Set.of(Medium.JSON), cell);
    }

    /** Adds the columns that describe a part of each row. */
    public <P> Schema<R> include(Function<R, P> part, Schema<P> ofPart) {
        Schema<R> joined = this;
        for (Definition<P> column : ofPart.columns) {
            joined = joined.add(column.name, column.media, row -> column.cell.of(part.apply(row)));
        }
        return joined;
    }

    private Schema<R> add(String name, Set<Medium> media, CellOf<R> cell) {
        List<Definition<R>> more = new ArrayList<>(columns);
        more.add(new Definition<>(name, media, cell));
        return new Schema<>(more);
    }

    /** The table of these rows. They are read anew for each use, so they need not all be in memory. */
    public Rows<R> of(Iterable<R> rows) {
        return new Rows<>(this, rows, row -> false);
    }

    /** The table with a row for each child of each parent: this schema's columns, and then those of the child. */
    public <C> Rows<Map.Entry<R, C>> expand(List<R> parents, Function<R, List<C>> children, Schema<C> ofChild) {
        return new Schema<Map.Entry<R, C>>()
                .include(Map.Entry::getKey, this)
                .include(Map.Entry::getValue, ofChild)
                .of(Iterables.concat(Iterables.transform(
                        parents,
                        parent -> Lists.transform(children.apply(parent), child -> Map.entry(parent, child)))));
    }

    public Map<String, @Nullable Object> object(R row) {
        return cells(row, Medium.JSON);
    }

    Map<String, @Nullable Object> cells(R row, Medium medium) {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        in(medium).forEach(column -> cells.put(column.name, column.cell.of(row)));
        return cells;
    }

    public List<Map<String, @Nullable Object>> objects(List<R> rows) {
        return rows.stream().map(this::object).toList();
    }

    public Map<String, Object> objectsBy(Function<R, String> key, List<R> rows) {
        Map<String, Object> objects = new LinkedHashMap<>();
        rows.forEach(row -> objects.put(key.apply(row), object(row)));
        return objects;
    }

    public List<String> csvNames() {
        return in(Medium.CSV).stream().map(Definition::name).toList();
    }

    List<Definition<R>> in(Medium medium) {
        return columns.stream().filter(column -> column.media.contains(medium)).toList();
    }
}
