package foaf.analytics.numeric;

import java.util.List;

/**
 * A matrix whose columns each have their entries in one range of rows, which is much the same for neighbours. Four
 * columns at a time are padded to a common range and multiplied in one pass, with no index for each entry. That is
 * faster than a general sparse matrix. Immutable.
 */
public final class BandMatrix {
    private static final int GROUP = 4;

    private final int columns;
    private final int[] firstRows;
    /** The padded columns, and columns of zeros that fill the last group. */
    private final double[][] padded;

    /** The entries of a column from its first row on. It takes over the array. */
    public record Column(int firstRow, double[] entries) {}

    public BandMatrix(List<Column> all) {
        columns = all.size();
        firstRows = new int[(columns + GROUP - 1) / GROUP];
        padded = new double[GROUP * firstRows.length][];
        for (int at = 0; at < columns; at += GROUP) {
            List<Column> group = all.subList(at, Math.min(columns, at + GROUP));
            int first = Integer.MAX_VALUE;
            int end = 0;
            for (Column column : group) {
                first = Math.min(first, column.firstRow);
                end = Math.max(end, column.firstRow + column.entries.length);
            }
            firstRows[at / GROUP] = first;
            for (int i = 0; i < GROUP; i++) {
                padded[at + i] = new double[end - first];
            }
            for (int i = 0; i < group.size(); i++) {
                Column column = group.get(i);
                System.arraycopy(column.entries, 0, padded[at + i], column.firstRow - first, column.entries.length);
            }
        }
    }

    public void addProduct(double[] vector, double[] sums) {
        for (int at = 0; at < columns; at += GROUP) {
            addGroup(at, vector, sums);
        }
    }

    private void addGroup(int at, double[] vector, double[] sums) {
        double[] a = padded[at];
        double[] b = padded[at + 1];
        double[] c = padded[at + 2];
        double[] d = padded[at + 3];
        double timesA = vector[at];
        double timesB = at + 1 < columns ? vector[at + 1] : 0;
        double timesC = at + 2 < columns ? vector[at + 2] : 0;
        double timesD = at + 3 < columns ? vector[at + 3] : 0;
        int first = firstRows[at / GROUP];
        for (int i = 0; i < a.length; i++) {
            sums[first + i] = sums[first + i] + timesA * a[i] + timesB * b[i] + timesC * c[i] + timesD * d[i];
        }
    }

    /** The transpose of this matrix times a vector, followed by up to three zeros. */
    public double[] transposeTimes(double[] vector) {
        double[] product = new double[padded.length];
        for (int at = 0; at < columns; at += GROUP) {
            dotGroup(at, vector, product);
        }
        return product;
    }

    private void dotGroup(int at, double[] vector, double[] product) {
        double[] a = padded[at];
        double[] b = padded[at + 1];
        double[] c = padded[at + 2];
        double[] d = padded[at + 3];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        int first = firstRows[at / GROUP];
        for (int i = 0; i < a.length; i++) {
            double x = vector[first + i];
            sumA += x * a[i];
            sumB += x * b[i];
            sumC += x * c[i];
            sumD += x * d[i];
        }
        product[at] = sumA;
        product[at + 1] = sumB;
        product[at + 2] = sumC;
        product[at + 3] = sumD;
    }
}
