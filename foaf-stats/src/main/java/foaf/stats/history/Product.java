package foaf.stats.history;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/** A term as the user writes it: one factor, or several joined by {@code *}. */
record Product(List<Factor> factors) implements Serializable {
    String name() {
        return factors.stream().map(Factor::name).collect(Collectors.joining("*"));
    }

    boolean has(Factor.Scope scope) {
        return factors.stream().anyMatch(factor -> factor.scope() == scope);
    }
}
