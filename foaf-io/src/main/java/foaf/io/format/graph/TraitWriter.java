package foaf.io.format.graph;

import foaf.core.TraitColumn;
import foaf.io.format.graph.GraphWriter.VertexWriter;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.Utf8Output;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What the writers of traits share: names that a format can hold, and the values of a vertex without the missing ones. */
public final class TraitWriter {
    private final Utf8Output out;
    private final List<WrittenTrait> traits = new ArrayList<>();

    /** Prepares a network's traits, with the format's ways to name one and to spell a label, and warns of new names. */
    public TraitWriter(GraphWriter writer, UnaryOperator<String> rename, UnaryOperator<String> escape) {
        out = writer.out();
        Set<String> taken = new HashSet<>();
        writer.network().traits().forEach(column -> taken.add(column.name()));
        for (TraitColumn column : writer.network().traits()) {
            String name = rename.apply(GraphWriter.writable(column.name()));
            if (!name.equals(column.name()) || ReservedAttributes.isIdentity(name)) {
                while (ReservedAttributes.isIdentity(name) || !taken.add(name)) {
                    name += "_";
                }
                writer.warn("wrote the trait " + ParseErrors.quote(column.name()) + " as " + ParseErrors.quote(name)
                        + ", since this format cannot hold its name");
            }
            traits.add(new WrittenTrait(name, column, writer.labels(column, escape)));
        }
    }

    public List<WrittenTrait> all() {
        return traits;
    }

    /** The id under which a format declares a trait. */
    public String id(WrittenTrait trait) {
        return VertexAttributes.TRAIT_ID + traits.indexOf(trait);
    }

    /** The value of {@link VertexAttributes#TRAIT_LIST} between two texts, if a reader needs it. It needs no escapes. */
    public String traitList(String before, boolean graphviz, String after) {
        List<String> names = traits.stream().map(WrittenTrait::name).toList();
        List<String> drawing = ReservedAttributes.forDrawing(names, graphviz);
        return drawing.isEmpty() ? "" : before + String.join(" ", drawing) + after;
    }

    /** Writes each value of a vertex between two texts. */
    public VertexWriter values(Function<WrittenTrait, String> before, String after) {
        return values("", before, value -> value + after, "", "");
    }

    /** The same with a text between two values, and texts around them all unless the vertex has none. */
    public VertexWriter values(
            String open,
            Function<WrittenTrait, String> before,
            UnaryOperator<String> spell,
            String between,
            String close) {
        List<String> keys = traits.stream().map(before).toList();
        return vertex -> {
            boolean any = false;
            for (int i = 0; i < keys.size(); i++) {
                WrittenTrait trait = traits.get(i);
                if (trait.hasValue(vertex)) {
                    out.put(any ? between : open).put(keys.get(i)).put(spell.apply(trait.value(vertex)));
                    any = true;
                }
            }
            return any ? out.put(close) : out;
        };
    }
}
