package foaf.io.format.graph;

import foaf.core.TraitColumn;
import foaf.io.Numbers;
import java.util.List;

/** A trait as a format writes it. The name is allowed but not yet escaped, and the labels are escaped and quoted. */
public record WrittenTrait(String name, TraitColumn column, List<String> labels) {
    public boolean hasValue(int vertex) {
        return !Double.isNaN(column.value(vertex));
    }

    /** A label, an integer, or a real number that reads back exactly and has a point even if it is whole. */
    public String value(int vertex) {
        double value = column.value(vertex);
        if (!labels.isEmpty()) {
            return labels.get((int) value);
        }
        String number = Numbers.full(value);
        return column.isDiscrete() || number.contains(".") ? number : number + ".0";
    }

    /** The type as GraphML and GEXF call it, which differ only in their word for an integer. */
    public String type(String integer) {
        return !labels.isEmpty() ? "string" : column.isDiscrete() ? integer : "double";
    }
}
