package foaf.stats.history;

import foaf.stats.history.Factor.Scope;
import java.util.Arrays;
import java.util.List;

/** Evaluates terms for many vertices of one snapshot, a factor at a time, so that the cache misses overlap. */
final class Utility {
    /** The most vertices in one call of {@link #load}. */
    static final int CHUNK = 512;

    final Snapshot now;
    final Factor[] factors;

    /** For each term, the indices of its factors. */
    final int[][] products;

    /** The value of each factor at each loaded vertex. */
    final double[][] columns;

    private final boolean[] isLocal;
    private final double[] product = new double[CHUNK];
    private final double[] sums = new double[CHUNK];
    private final int[] nearPlaces = new int[CHUNK];
    private final int[] nearVertices = new int[CHUNK];
    private final boolean readsNear;
    private int count;
    private int nearCount;

    /** The snapshot must still be before its first event. */
    Utility(List<Product> terms, Snapshot now) {
        this.now = now;
        List<Factor> distinct = factorsOf(terms);
        factors = distinct.toArray(Factor[]::new);
        products = indices(terms);
        columns = new double[factors.length][CHUNK];
        isLocal = new boolean[terms.size()];
        for (int term = 0; term < isLocal.length; term++) {
            isLocal[term] = terms.get(term).has(Scope.LOCAL);
        }
        readsNear = has(Scope.LOCAL);
        if (distinct.contains(BuiltInTerm.COMMUNITY.factor())) {
            now.communities();
        }
        now.activity.trackRoles();
    }

    static List<Factor> factorsOf(List<Product> terms) {
        return terms.stream()
                .flatMap(term -> term.factors().stream())
                .distinct()
                .toList();
    }

    /** For each term, the places of its factors among the {@link #factorsOf} all terms. */
    static int[][] indices(List<Product> terms) {
        List<Factor> distinct = factorsOf(terms);
        return terms.stream()
                .map(term -> term.factors().stream().mapToInt(distinct::indexOf).toArray())
                .toArray(int[][]::new);
    }

    boolean has(Scope scope) {
        return Arrays.stream(factors).anyMatch(factor -> factor.scope() == scope);
    }

    /** Evaluates the factors for some vertices of an array. */
    void load(int[] vertices, int from, int length) {
        count = length;
        nearCount = 0;
        for (int i = 0; readsNear && i < count; i++) {
            nearPlaces[nearCount] = i;
            nearVertices[nearCount] = vertices[from + i];
            nearCount += now.isNear(vertices[from + i]) ? 1 : 0;
        }
        for (int index = 0; index < factors.length; index++) {
            Factor factor = factors[index];
            double[] column = columns[index];
            if (factor.scope() == Scope.LOCAL) {
                Arrays.fill(column, 0, count, 0);
                factor.values(now, nearVertices, 0, nearCount, product);
                for (int i = 0; i < nearCount; i++) {
                    column[nearPlaces[i]] = product[i];
                }
            } else if (factor.scope() == Scope.ACTOR) {
                Arrays.fill(column, 0, count, factor.value(now, 0));
            } else {
                factor.values(now, vertices, from, count, column);
            }
        }
    }

    /** The values of a term at the loaded vertices, in an array that the next call may overwrite. */
    double[] term(int term) {
        double[] values = columns[products[term][0]];
        for (int place = 1; place < products[term].length; place++) {
            double[] next = columns[products[term][place]];
            for (int i = 0; i < count; i++) {
                product[i] = values[i] * next[i];
            }
            values = product;
        }
        return values;
    }

    /** Writes the utility of each of the first vertices of an array, which may be any number. */
    void of(int[] vertices, int length, double[] coefficients, double[] into) {
        for (int from = 0; from < length; from += CHUNK) {
            load(vertices, from, Math.min(CHUNK, length - from));
            Arrays.fill(sums, 0, count, 0);
            for (int term = 0; term < products.length; term++) {
                if (nearCount > 0 || !isLocal[term]) {
                    double[] values = term(term);
                    double coefficient = coefficients[term];
                    for (int i = 0; i < count; i++) {
                        sums[i] += coefficient * values[i];
                    }
                }
            }
            System.arraycopy(sums, 0, into, from, count);
        }
    }
}
