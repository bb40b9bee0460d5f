package foaf.stats.history;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a {@link ChoiceModel} from the content of a model file or from the names in a text, given the installed parts. */
public final class ChoiceModels {
    /** The names that begin a model which is written as text. */
    public static final List<String> NAMES = List.of(ModelSyntax.CHOICE, ModelSyntax.MIXTURE);

    private final Terms terms;
    private final Mechanisms mechanisms;

    @Inject
    public ChoiceModels(Terms terms, Mechanisms mechanisms) {
        this.terms = terms;
        this.mechanisms = mechanisms;
    }

    /** The content of a model's file, as maps, lists, text and numbers. */
    public static Map<String, Object> toJson(ChoiceModel model) {
        return ModelJson.write(model);
    }

    public ChoiceModel fromJson(String name, Map<String, ? extends @Nullable Object> json) {
        return ModelJson.read(name, json, terms, mechanisms);
    }

    /** The family of one of the {@link #NAMES} that has these parameters. It has no values yet. */
    public ChoiceModel family(String name, List<String> parameters) {
        return ModelSyntax.family(name, parameters, terms, mechanisms);
    }
}
