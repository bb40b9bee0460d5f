package foaf.study.report;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import foaf.core.Network;
import foaf.io.Numbers;
import foaf.io.chart.Picture;
import foaf.io.chart.PictureStyle;
import foaf.io.chart.Report;
import foaf.study.Reportable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report: what a reader sees, in order, and the values, tables and pictures that a program gets by name. Each call
 * adds to its end. Tables and pictures are worked out only for the forms that need them.
 */
public final class Document implements Reportable {
    /** The blocks of the usual text, and those of the long text and the page. Most are in both. */
    private final List<Block> brief = new ArrayList<>();

    private final List<Block> full = new ArrayList<>();
    private List<List<Block>> targets = List.of(brief, full);

    private final Map<String, Supplier<? extends @Nullable Object>> values = new LinkedHashMap<>();
    private final Map<String, Rows<?>> tables = new LinkedHashMap<>();
    private final Map<String, Supplier<Picture>> pictures = new LinkedHashMap<>();

    private PictureStyle style = PictureStyle.DEFAULT;

    /** Sets the style of all its pictures, before any is drawn. */
    public Document styled(PictureStyle chosen) {
        style = chosen;
        return this;
    }

    /** Adds what only the long text and the page show. */
    public Document inDetail(Consumer<Document> add) {
        return only(full, add);
    }

    /** Adds what only the usual text shows, such as the first rows of a table that the details have whole. */
    public Document inBrief(Consumer<Document> add) {
        return only(brief, add);
    }

    private Document only(List<Block> target, Consumer<Document> add) {
        List<List<Block>> before = targets;
        targets = List.of(target);
        add.accept(this);
        targets = before;
        return this;
    }

    private Document add(Block block) {
        targets.forEach(target -> target.add(block));
        return this;
    }

    public Document heading(String text) {
        return add(new Block.Heading(text));
    }

    /** Adds a paragraph of those of the sentences that are not empty, if there are any. */
    public Document paragraph(String... sentences) {
        String text = Prose.joined(List.of(sentences));
        return text.isEmpty() ? this : add(new Block.Paragraph(text));
    }

    /** Adds a list under a line that introduces it, unless it has no items. */
    public Document list(String lead, List<String> items) {
        return items.isEmpty() ? this : add(new Block.Items(lead, items));
    }

    /** Adds lines that must not be wrapped. */
    public Document verbatim(String text) {
        return add(new Block.Verbatim(text.stripTrailing()));
    }

    public Document line(String name, String text) {
        return add(new Block.NamedValues(Map.of(name, text)));
    }

    public Document value(String key, @Nullable Object value) {
        return lazyValue(key, () -> value);
    }

    public Document values(Map<String, ? extends @Nullable Object> more) {
        more.forEach(this::value);
        return this;
    }

    /** Adds the vertices, the edges and any arcs of a network to the JSON. */
    public Document sizeOf(Network network) {
        value("vertices", network.vertices()).value("edges", network.edges());
        return network.isDirected() ? value("arcs", network.arcs()) : this;
    }

    /** Adds a key to the JSON, whose value costs too much to work out for the text. */
    public Document lazyValue(String key, Supplier<? extends @Nullable Object> value) {
        values.put(key, value);
        return this;
    }

    /** Adds a number as both a {@link #value} and a {@link #line}. */
    public Document field(String key, Number value) {
        return field(key, value, value instanceof Double real ? Numbers.brief(real) : value.toString());
    }

    public Document field(String key, @Nullable Object value, String text) {
        return value(key, value).line(key, text);
    }

    /** Adds a table in every form: the reader's columns here, a key of the JSON, and the file NAME.csv. */
    public Document table(String name, Rows<?> rows) {
        return show(rows).lazyValue(name, rows::json).file(name, rows);
    }

    /** Adds just the reader's columns of a table. */
    public Document show(Rows<?> rows) {
        return add(new Block.Tabular(rows));
    }

    /** Adds a table as just the file NAME.csv. */
    public Document file(String name, Rows<?> rows) {
        tables.put(name, rows);
        return this;
    }

    /** Adds a picture to the page and to the folder. The page also links to the files with its numbers. */
    public Document picture(String name, Supplier<Picture> picture, String caption, String... dataFiles) {
        Supplier<Picture> once = Suppliers.memoize(() -> picture.get().styled(style));
        pictures.put(name, once);
        return add(new Block.Illustration(
                once,
                caption,
                Stream.concat(pictureFiles(name).stream(), Stream.of(dataFiles)).toList()));
    }

    public static List<String> pictureFiles(String name) {
        return List.of(name + ".png", name + ".svg", name + ".pdf");
    }

    /** Adds links from the page to files beside it. They are listed once the document is whole. */
    public Document links(String lead, Supplier<List<String>> files) {
        return add(new Block.Links(lead, files));
    }

    @Override
    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        values.forEach((key, value) -> json.put(key, value.get()));
        return json;
    }

    @Override
    public String text() {
        return TextRenderer.render(brief);
    }

    /** The text with all that the page has, apart from its pictures. */
    public String details() {
        return TextRenderer.render(full);
    }

    public Report page(String title) {
        return HtmlRenderer.render(title, full);
    }

    /** By the names of their files without the ending. */
    public Map<String, Rows<?>> tables() {
        return new LinkedHashMap<>(tables);
    }

    public Map<String, Picture> pictures() {
        return new LinkedHashMap<>(Maps.transformValues(pictures, Supplier::get));
    }
}
