package foaf.analytics;

import foaf.analytics.numeric.BandMatrix;
import foaf.analytics.numeric.TruncatedPmf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The matrix whose column j is the distribution of the links to friends of a target of degree j. One more row, the
 * last, holds the mass that truncation drops from each column.
 *
 * <p>The first columns are stored as they are. The rest, if any, are a sum of terms of rank one, each of which takes a
 * weighted sum over a range of degrees and spreads it over a range of links. Immutable.
 */
record FriendLinkMatrix(BandMatrix plain, BandMatrix termWeights, BandMatrix termLinks, double[] dropped) {
    static final class Builder {
        private final List<BandMatrix.Column> plain = new ArrayList<>();
        private final List<BandMatrix.Column> termWeights = new ArrayList<>();
        private final List<BandMatrix.Column> termLinks = new ArrayList<>();
        private final double[] dropped;

        Builder(int columns, int plainColumns, IntFunction<TruncatedPmf> column) {
            dropped = new double[columns];
            for (int degree = 0; degree < plainColumns; degree++) {
                TruncatedPmf links = column.apply(degree);
                plain.add(links.column());
                dropped[degree] = links.dropped();
            }
        }

        /** Adds a multiple of a distribution to the column of each degree that has a weight. */
        void addTerm(BandMatrix.Column weights, TruncatedPmf links) {
            termWeights.add(weights);
            termLinks.add(links.column());
            for (int i = 0; i < weights.entries().length; i++) {
                drop(weights.firstRow() + i, weights.entries()[i] * links.dropped());
            }
        }

        void drop(int degree, double mass) {
            dropped[degree] += mass;
        }

        FriendLinkMatrix build() {
            return new FriendLinkMatrix(
                    new BandMatrix(plain), new BandMatrix(termWeights), new BandMatrix(termLinks), dropped.clone());
        }
    }

    /** Sets {@code product}, whose last entry is for the dropped mass, to this matrix times a vector. */
    void multiply(double[] byDegree, double[] product) {
        Arrays.fill(product, 0);
        plain.addProduct(byDegree, product);
        termLinks.addProduct(termWeights.transposeTimes(byDegree), product);
        double lost = 0;
        for (int degree = 0; degree < dropped.length; degree++) {
            lost += dropped[degree] * byDegree[degree];
        }
        product[product.length - 1] = lost;
    }
}
