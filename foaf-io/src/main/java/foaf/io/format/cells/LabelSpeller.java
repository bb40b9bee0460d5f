package foaf.io.format.cells;

import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import java.util.Arrays;
import java.util.List;

/** Advises columns by their labels, where users do not pick them by counting from 1. */
public record LabelSpeller(OptionSpeller speller, List<String> labels) implements OptionSpeller {
    @Override
    public String spell(ReadOption option, Object... values) {
        boolean picks = option == ReadOption.COLUMNS || option == ReadOption.TIME;
        return speller.spell(
                option, picks ? Arrays.stream(values).map(this::label).toArray() : values);
    }

    @Override
    public String spell(String name, List<String> values, String javaCall) {
        return speller.spell(name, values, javaCall);
    }

    private Object label(Object column) {
        return column.toString().matches("\\d+") ? labels.get(Integer.parseInt(column.toString()) - 1) : column;
    }

    @Override
    public String spellValues(Object... values) {
        return speller.spellValues(values);
    }
}
