package foaf.core.rules;

import com.google.inject.Inject;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The installed rules by name. Turns text such as {@code friend:q=0.3,nq=all} into a rule. */
public final class Rules {
    private final Map<String, RuleType> byName = new LinkedHashMap<>();

    /**
     * A catalogue of these rules. One that has the name of a built-in rule replaces it, so that a plug-in keeps working
     * when a release adds a rule of its name.
     */
    @Inject
    public Rules(Set<RuleType> types) {
        for (RuleType type : types) {
            RuleType earlier = byName.get(type.name());
            if (earlier == null || isBuiltIn(earlier)) {
                byName.put(type.name(), type);
            } else if (!isBuiltIn(type)) {
                throw new BadInputException("two rules are named " + type.name() + ": "
                        + earlier.ruleClass().getName() + " and "
                        + type.ruleClass().getName());
            }
        }
    }

    private static boolean isBuiltIn(RuleType type) {
        return builtIn().all().contains(type);
    }

    public static Rules builtIn() {
        return new Rules(new LinkedHashSet<>(Stream.<Class<? extends AttachmentRule>>of(
                        Friend.class,
                        Hub.class,
                        BarabasiAlbert.class,
                        HolmeKim.class,
                        JacksonRogers.class,
                        Duplication.class,
                        Redirection.class,
                        RandomWalk.class,
                        Preferential.class,
                        Fitness.class,
                        Homophily.class,
                        TriadicClosure.class,
                        Toivonen.class,
                        ForestFire.class,
                        DuplicationDivergence.class,
                        DuplicationMutation.class,
                        Introductions.class,
                        Social.class,
                        Price.class,
                        Follow.class,
                        DirectedScaleFree.class)
                .map(RuleType::of)
                .toList()));
    }

    public List<RuleType> all() {
        return List.copyOf(byName.values());
    }

    public RuleType named(String name) {
        RuleType type = byName.get(name);
        if (type == null) {
            throw new BadInputException(
                    "there is no rule '" + name + "'; the rules are " + String.join(", ", byName.keySet()));
        }
        return type;
    }

    /** The rule written as {@code name:parameter=value,...}. */
    public AttachmentRule parse(String model) {
        return split(model).toRule();
    }

    /** Finds the rule and checks the parameter names of a model, and leaves its values as text. */
    public ModelText split(String model) {
        String[] parts = model.split(":", 2);
        try {
            RuleType type = named(parts[0].strip());
            return new ModelText(type, type.split(parts.length == 1 ? "" : parts[1]));
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ModelHints.forModel(all(), model), e);
        }
    }
}
