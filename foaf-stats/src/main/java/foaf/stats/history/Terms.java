package foaf.stats.history;

import com.google.inject.Inject;
import foaf.core.BadInputException;
import foaf.core.Declaration;
import foaf.core.History;
import foaf.core.TraitColumn;
import foaf.core.UndirectedException;
import foaf.stats.history.Factor.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The installed terms by name. Reads text such as {@code degree}, {@code same:class} or {@code shared*idle}. */
public final class Terms {
    // The default terms predict well, and seldom run away in growth, as they do if fitness or out-degree is added.
    private static final String CHOOSE =
            "degree chosen idle since-chosen age just-chosen shared common walk path-age community"
                    + " idle*idle shared*degree shared*own-degree shared*idle shared*community degree*own-degree new*degree new*idle";
    private static final String CHOOSE_ARCS =
            " reciprocal reciprocal*idle reciprocal*degree reciprocal*shared reciprocal*own-degree";
    private static final String ACT = "degree acted idle since-acted age repeat just-chosen degree*degree";

    /** A trait with more groups than this fraction of the vertices is more like a name, and is no default term. */
    private static final double MOST_GROUPS = 0.25;

    private final Map<String, Factor> byName = new LinkedHashMap<>();

    /** The built-in terms and these. One that has the name of a built-in term replaces it. */
    @Inject
    public Terms(Set<Class<? extends Term>> types) {
        Arrays.stream(BuiltInTerm.values())
                .map(BuiltInTerm::factor)
                .forEach(factor -> byName.put(factor.name(), factor));
        for (Class<? extends Term> type : types) {
            Declaration<Term> declared = Declaration.of(type);
            if (!declared.parameters().isEmpty()) {
                throw new BadInputException(
                        "the term " + declared + " can have no parameter, apart from its coefficient");
            }
            Term term = declared.create(Map.of());
            Scope scope =
                    term instanceof LocalTerm ? Scope.LOCAL : term instanceof VertexTerm ? Scope.VERTEX : Scope.GENERAL;
            Factor earlier =
                    byName.put(declared.name(), new Factor(declared.name(), term, scope, declared.summary(), 1));
            if (earlier != null && !(earlier.term() instanceof BuiltInTerm)) {
                throw new BadInputException("two terms are named " + declared + ": "
                        + earlier.term().getClass().getName() + " and " + type.getName());
            }
        }
    }

    public static Terms builtIn() {
        return new Terms(Set.of());
    }

    /** The name of each term that needs no trait, with a rise of it in words. */
    public Map<String, String> all() {
        Map<String, String> all = new LinkedHashMap<>();
        byName.forEach((name, factor) -> all.put(name, factor.change()));
        return all;
    }

    List<String> defaults(Decision decision, History history) {
        String text = decision == Decision.ACT ? ACT : history.isDirected() ? CHOOSE + CHOOSE_ARCS : CHOOSE;
        List<String> names = new ArrayList<>(List.of(text.split(" ")));
        if (history.isDirected()) {
            // These are the same terms under their usual names.
            Collections.replaceAll(names, "chosen", "in-degree");
            Collections.replaceAll(names, "acted", "out-degree");
        }
        for (TraitColumn trait : decision == Decision.ACT ? List.<TraitColumn>of() : history.traits()) {
            long groups = distinctValues(trait);
            if (groups < 2 || trait.name().contains("*")) {
                continue;
            }
            if (trait.isDiscrete() && (double) groups <= MOST_GROUPS * history.vertices()) {
                names.add("same:" + trait.name());
            } else if (!trait.isDiscrete() && isComplete(trait)) {
                names.add("distance:" + trait.name());
            }
        }
        return names;
    }

    static long distinctValues(TraitColumn trait) {
        return Arrays.stream(trait.toArray())
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .count();
    }

    private static boolean isComplete(TraitColumn trait) {
        return Arrays.stream(trait.toArray()).noneMatch(Double::isNaN);
    }

    /** Refuses a term that is unknown, is given twice, or could have no effect on this decision. */
    List<Product> parse(List<String> texts, Decision decision) {
        List<Product> terms = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        for (String text : texts) {
            Product term = new Product(Arrays.stream(text.split("\\*", -1))
                    .map(name -> factor(name.strip()))
                    .toList());
            if (!seen.add(term.factors().stream().map(Factor::name).sorted().toList())) {
                throw new BadInputException("the term " + text + " is named twice");
            }
            for (Factor factor : term.factors()) {
                if (decision == Decision.ACT
                        && Set.of(Scope.LOCAL, Scope.PAIR, Scope.ACTOR).contains(factor.scope())) {
                    throw new BadInputException(
                            "the term " + factor.name() + " depends on the actor, so it cannot say who acts");
                }
            }
            if (term.factors().stream().allMatch(factor -> factor.scope() == Scope.ACTOR)) {
                throw new BadInputException(
                        "the term " + text + " is the same for all candidates, so it counts only in a product, such as "
                                + text + "*degree");
            }
            terms.add(term);
        }
        return List.copyOf(terms);
    }

    private Factor factor(String name) {
        String[] parts = name.split(":", 2);
        for (TraitTerm.Relation relation : TraitTerm.Relation.values()) {
            if (parts.length == 2 && parts[0].equals(relation.name().toLowerCase(Locale.ROOT))) {
                return new TraitTerm(relation, parts[1]).factor();
            }
        }
        Factor factor = byName.get(name);
        if (factor == null) {
            throw new BadInputException(
                    "there is no term '" + name + "'; the terms are " + String.join(", ", byName.keySet())
                            + ", same:TRAIT, value:TRAIT, distance:TRAIT, and products such as shared*degree");
        }
        return factor;
    }

    /** Refuses terms that need arcs or traits which a history lacks. */
    static void requireUsable(List<Product> terms, History history) {
        for (Factor factor : Utility.factorsOf(terms)) {
            if (factor.needsArcs() && !history.isDirected()) {
                throw new UndirectedException("the term " + factor.name());
            }
            if (factor.term() instanceof TraitTerm term) {
                TraitColumn trait = history.trait(term.trait());
                if (term.relation() != TraitTerm.Relation.SAME
                        && (!trait.labels().isEmpty() || !isComplete(trait))) {
                    throw new BadInputException(
                            "the term " + factor.name() + " needs a number for every vertex, and " + term.trait()
                                    + (trait.labels().isEmpty()
                                            ? " is missing for some"
                                            : " is text; try same:" + term.trait()));
                }
            }
        }
    }
}
