package foaf.stats.history;

import foaf.stats.history.Factor.Scope;
import java.util.Locale;

/** The terms {@code same:TRAIT}, {@code value:TRAIT} and {@code distance:TRAIT}. */
record TraitTerm(Relation relation, String trait) implements Term {
    enum Relation {
        SAME,
        VALUE,
        DISTANCE
    }

    Factor factor() {
        String name = relation.name().toLowerCase(Locale.ROOT) + ":" + trait;
        return switch (relation) {
            case SAME -> new Factor(name, this, Scope.PAIR, "the same " + trait, 1);
            case VALUE -> new Factor(name, this, Scope.VERTEX, "one unit more of " + trait, 1);
            case DISTANCE -> new Factor(name, this, Scope.PAIR, "one unit more of difference in " + trait, 1);
        };
    }

    @Override
    public double value(Snapshot now, int vertex) {
        double value = now.trait(trait, vertex);
        return switch (relation) {
            case SAME -> value == now.trait(trait, now.actor()) ? 1 : 0;
            case VALUE -> value;
            case DISTANCE -> Math.abs(value - now.trait(trait, now.actor()));
        };
    }
}
