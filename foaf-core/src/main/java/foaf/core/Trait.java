package foaf.core;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/**
 * A property of every vertex, such as a group or a fitness, with the distribution from which it is drawn at birth. A
 * {@link TraitRule} declares it, and a grown network holds its values as a {@link TraitColumn}.
 *
 * <p>A name is a letter, then letters, digits or {@code _}. It is none of {@code id}, {@code label} and {@code name},
 * which file formats use for the vertex itself. The factories throw a {@link BadInputException} for any other.
 */
public final class Trait {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z]\\w*");
    private static final Set<String> RESERVED = Set.of("id", "label", "name");
    private static final int MAX_CONSTANT = 10_000;

    private final String name;
    private final List<Double> probabilities;
    private final DoubleUnaryOperator quantile;

    private Trait(String name, List<Double> probabilities, DoubleUnaryOperator quantile) {
        if (!IDENTIFIER.matcher(name).matches() || RESERVED.contains(name)) {
            throw new BadInputException("a trait cannot be named '" + name
                    + "'; use a letter, then letters, digits or _, and none of id, label and name");
        }
        this.name = name;
        this.probabilities = probabilities;
        this.quantile = quantile;
    }

    /** A discrete trait that is 1 with this probability, and otherwise 0. */
    public static Trait binary(String name, double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new BadInputException("the trait " + name + " needs a probability from 0 to 1, not " + probability);
        }
        return discrete(name, 1 - probability, probability);
    }

    /** A discrete trait with one value, from 0 to 10,000, at every birth, for an {@link EvolvingRule} to change. */
    public static Trait constant(String name, int value) {
        if (value < 0 || value > MAX_CONSTANT) {
            throw new BadInputException("the trait " + name + " needs a value from 0 to 10,000, not " + value);
        }
        double[] weights = new double[value + 1];
        weights[value] = 1;
        return discrete(name, weights);
    }

    /**
     * A trait whose values are whole numbers. At birth it is i with probability in proportion to {@code weights[i]}.
     *
     * @throws BadInputException if a weight is negative, or their sum is not positive and finite; or for a lone weight
     *     above 1, which was surely meant as a number of groups
     */
    public static Trait discrete(String name, double... weights) {
        if (weights.length == 1 && weights[0] > 1) {
            throw new BadInputException(
                    "the trait " + name + " needs a weight for each group, such as 1, 1, 1 for three"
                            + " equal ones, not the lone weight " + weights[0]);
        }
        double[] cumulative = new double[weights.length];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] < 0 ? Double.NaN : weights[i];
            cumulative[i] = sum;
        }
        double total = sum;
        if (!(total > 0 && Double.isFinite(total))) {
            throw new BadInputException("the trait " + name + " needs weights of 0 or more with a positive, finite sum,"
                    + " not " + Arrays.toString(weights));
        }
        List<Double> probabilities =
                Arrays.stream(weights).mapToObj(weight -> weight / total).toList();
        return new Trait(name, probabilities, level -> firstReaching(cumulative, level * total));
    }

    private static int firstReaching(double[] cumulative, double level) {
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] < level) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A continuous trait that is uniform between two numbers. */
    public static Trait uniform(String name, double low, double high) {
        if (!(low <= high && Double.isFinite(high - low))) {
            throw new BadInputException("the trait " + name + " needs a finite range, not " + low + " to " + high);
        }
        return continuous(name, level -> low + (high - low) * level);
    }

    /**
     * A continuous trait with any distribution, given by its quantile function, the inverse of its distribution
     * function. An exponential one is {@code u -> -StrictMath.log1p(-u)}.
     *
     * @param quantile a pure function with a finite value for each number strictly between 0 and 1
     */
    public static Trait continuous(String name, DoubleUnaryOperator quantile) {
        return new Trait(name, List.of(), quantile);
    }

    public String name() {
        return name;
    }

    public boolean isDiscrete() {
        return !probabilities.isEmpty();
    }

    /** The probability at birth of each of the values 0, 1 and so on; empty for a continuous trait. */
    public List<Double> probabilities() {
        return probabilities;
    }

    /** The value at birth that a uniform draw strictly between 0 and 1 gives. */
    public double quantile(double level) {
        return quantile.applyAsDouble(level);
    }

    @Override
    public String toString() {
        return name;
    }
}
