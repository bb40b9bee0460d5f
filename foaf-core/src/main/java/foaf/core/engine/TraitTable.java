package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.contract.ContractViolation;
import foaf.core.contract.Declarations;
import foaf.core.contract.RuleFailure;
import java.util.List;

/** The traits of a network under growth. They do not depend on the steps, so all are drawn before the first. */
public final class TraitTable {
    private final Declarations declared;
    private final double[][] columns;

    TraitTable(AttachmentRule rule, Declarations declared, Network start, int size, CounterBasedRng rng) {
        this.declared = declared;
        columns = new double[declared.traits().size()][size];
        for (int index = 0; index < columns.length; index++) {
            Trait trait = declared.traits().get(index);
            TraitColumn given = Declarations.givenBy(start, trait);
            for (int vertex = 0; vertex < size; vertex++) {
                try {
                    columns[index][vertex] = given != null && vertex < start.vertices()
                            ? given.value(vertex)
                            : ContractViolation.checkedTrait(trait, trait.quantile(rng.traitLevel(index, vertex)));
                } catch (RuntimeException | Error e) {
                    throw RuleFailure.inStep(rule, vertex, e);
                }
            }
        }
    }

    public List<Trait> traits() {
        return declared.traits();
    }

    /** The values of the trait at this position. It is the table's own array. */
    public double[] column(int index) {
        return columns[index];
    }

    double value(String trait, int vertex) {
        return columns[declared.indexOf(trait)][vertex];
    }
}
