import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** Python's operators on numbers, with Python's errors. A plug-in gets a copy of the methods that it calls. */
final class Py {
    private Py() {}

    /** A Python exception. */
    static final class Raised extends IllegalArgumentException {
        private static final long serialVersionUID = 1;
        private final String type;

        Raised(String type, String message) {
            super(message);
            this.type = type;
        }

        @Override
        public String toString() {
            return getMessage().isEmpty() ? type : type + ": " + getMessage();
        }
    }

    static long fail(String type, String message) {
        throw new Raised(type, message);
    }

    private static long overflow() {
        return fail("OverflowError", "an integer does not fit in 64 bits; use floats");
    }

    static void discard(Object result) {}

    static boolean holds(boolean condition) {
        return condition;
    }

    static boolean isSet(boolean set, String name) {
        return set || fail("UnboundLocalError", name + " has no value yet") == 0;
    }

    static <T> T present(T value) {
        if (value == null) {
            fail("TypeError", "None cannot be used here");
        }
        return value;
    }

    static void unpack(int size, int names) {
        if (size != names) {
            fail("ValueError", size + " values cannot be assigned to " + names + " names");
        }
    }

    static int[] pair(int[] ends) {
        unpack(ends.length, 2);
        return ends;
    }

    static boolean truth(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        } else if (value instanceof int[] array) {
            return array.length > 0;
        }
        return value instanceof PyList list ? list.size > 0 : value != null && !"".equals(value);
    }

    static boolean equal(Object one, Object other) {
        if (one == null || other == null || one instanceof String || other instanceof String) {
            return one == null ? other == null : one.equals(other);
        }
        return one instanceof Long && other instanceof Long ? one.equals(other) : real(one) == real(other);
    }

    private static double real(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return value instanceof Long number ? exact(number) : ((Number) value).doubleValue();
    }

    static Long optionalLong(Number value) {
        return value == null ? null : Long.valueOf(value.longValue());
    }

    static Double optionalDouble(Number value) {
        return value == null ? null : Double.valueOf(real(value));
    }

    static double exact(long value) {
        return bounded((double) value);
    }

    /** A value that Python may hold as an integer, which a double can stand for only below 2^53. */
    static double bounded(double value) {
        if (Math.abs(value) >= 0x1p53 && Double.isFinite(value)) {
            fail("OverflowError", "a number that may be an integer has passed 2**53; make it a float, as in 0.0");
        }
        return value;
    }

    static long whole(double value) {
        return value == Math.rint(value) ? toInteger(value) : fail("TypeError", value + " is not an integer");
    }

    static long toInteger(double value) {
        if (!Double.isFinite(value)) {
            fail(Double.isNaN(value) ? "ValueError" : "OverflowError", value + " cannot be an integer");
        }
        return Math.abs(value) < 0x1p63 ? (long) value : overflow();
    }

    static int int32(long value) {
        return (int) (value == (int) value ? value : fail("OverflowError", value + " does not fit in 32 bits"));
    }

    static long add(long one, long other) {
        long sum = one + other;
        return ((one ^ sum) & (other ^ sum)) < 0 ? overflow() : sum;
    }

    static long subtract(long one, long other) {
        long difference = one - other;
        return ((one ^ other) & (one ^ difference)) < 0 ? overflow() : difference;
    }

    static long multiply(long one, long other) {
        long product = one * other;
        return Math.multiplyHigh(one, other) == product >> 63 ? product : overflow();
    }

    private static void requireDivisor(double divisor) {
        if (divisor == 0) {
            fail("ZeroDivisionError", "division by zero");
        }
    }

    static double divide(double one, double other) {
        requireDivisor(other);
        return one / other;
    }

    static long floorDivide(long one, long other) {
        requireDivisor(other);
        return other == -1 ? subtract(0, one) : Math.floorDiv(one, other);
    }

    /** From the remainder, since the floor of the rounded quotient can be one too high, as for 1 // 0.1. */
    static double floorDivide(double one, double other) {
        requireDivisor(other);
        double rest = one % other;
        double quotient = (one - rest) / other - (rest != 0 && (rest < 0) != (other < 0) ? 1 : 0);
        double floor = Math.floor(quotient);
        return quotient - floor > 0.5 ? floor + 1 : floor;
    }

    static long modulo(long one, long other) {
        requireDivisor(other);
        return Math.floorMod(one, other);
    }

    static double modulo(double one, double other) {
        requireDivisor(other);
        double rest = one % other;
        return rest != 0 && (rest < 0) != (other < 0) ? rest + other : rest;
    }

    static long power(long base, long exponent) {
        long half = exponent < 2 ? 1 : power(base, exponent / 2);
        return exponent % 2 == 0 ? multiply(half, half) : multiply(multiply(half, base), half);
    }

    static double power(double base, double exponent) {
        double result = FastMath.pow(base, exponent);
        if (Double.isFinite(result)) {
            return result;
        } else if (!Double.isFinite(base) || !Double.isFinite(exponent)) {
            return base == 1 || (base == -1 && !Double.isNaN(exponent)) ? 1 : result;
        }
        requireDivisor(base);
        return Double.isNaN(result)
                ? fail("ValueError", "a fractional power of a negative number is not real")
                : fail("OverflowError", "the power is too large");
    }

    static long shiftLeft(long value, long bits) {
        long shifted = value << Math.min(63, bits);
        return shiftRight(shifted, bits) == value && (bits < 64 || value == 0) ? shifted : overflow();
    }

    static long shiftRight(long value, long bits) {
        return bits < 0 ? fail("ValueError", "negative shift count") : value >> Math.min(63, bits);
    }

    static long abs(long value) {
        return value < 0 ? subtract(0, value) : value;
    }

    static double abs(double value) {
        return Math.abs(value);
    }

    static int min(int one, int other) {
        return Math.min(one, other);
    }

    static long min(long one, long other) {
        return Math.min(one, other);
    }

    static double min(double one, double other) {
        return other < one ? other : one;
    }

    static int max(int one, int other) {
        return Math.max(one, other);
    }

    static long max(long one, long other) {
        return Math.max(one, other);
    }

    static double max(double one, double other) {
        return other > one ? other : one;
    }

    static double round(double value, long digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .setScale(int32(digits), RoundingMode.HALF_EVEN)
                        .doubleValue()
                : value;
    }

    static double lostInSum(double one, double other) {
        double sum = one + other;
        return Math.abs(one) >= Math.abs(other) ? one - sum + other : other - sum + one;
    }

    static double corrected(double sum, double error) {
        return Double.isFinite(error) ? sum + error : sum;
    }

    /** A function of math, which raises where Java's gives NaN or an infinity. */
    static double apply(double value, DoubleUnaryOperator function) {
        double result = function.applyAsDouble(value);
        if (Double.isNaN(result) ? !Double.isNaN(value) : Double.isInfinite(result) && Double.isFinite(value)) {
            fail(
                    Math.abs(value) > 1 && !Double.isNaN(result) ? "OverflowError" : "ValueError",
                    "math is undefined or infinite at " + value);
        }
        return result;
    }

    static double log2(double value) {
        int exponent = value > 0.5 && value < 2 ? 0 : Math.getExponent(value);
        return exponent + FastMath.log(Math.scalb(value, -exponent)) / 0.6931471805599453;
    }

    static double degrees(double angle) {
        return angle * (180 / Math.PI);
    }

    static double radians(double angle) {
        return angle * (Math.PI / 180);
    }

    private static long natural(long value) {
        return value < 0 ? fail("ValueError", value + " is negative") : value;
    }

    static long isqrt(long value) {
        return BigInteger.valueOf(natural(value)).sqrt().longValue();
    }

    static long factorial(long value) {
        return value > 20 ? overflow() : natural(value) == 0 ? 1 : value * factorial(value - 1);
    }

    static long gcd(long one, long other) {
        return other == 0 ? abs(one) : gcd(other, one % other);
    }

    static long comb(long all, long chosen) {
        long ways = natural(chosen) > natural(all) ? 0 : 1;
        for (long count = 1; count <= Math.min(chosen, all - chosen); count++) {
            ways = multiply(ways, all - count + 1) / count;
        }
        return ways;
    }

    static long stride(long step) {
        return step == 0 ? fail("ValueError", "the step of a range or a slice must not be zero") : step;
    }

    static int position(long index, int size) {
        long position = index < 0 ? index + size : index;
        return (int) (position >= 0 && position < size ? position : fail("IndexError", "list index out of range"));
    }

    static int item(int[] array, long index) {
        return array[position(index, array.length)];
    }

    /** The indices of a slice. */
    static int[] slice(Long from, Long to, Long by, int size) {
        long step = by == null ? 1 : stride(by);
        long low = step > 0 ? 0 : -1;
        long high = low + size;
        long first =
                from == null ? (step > 0 ? low : high) : Math.max(low, Math.min(high, from < 0 ? from + size : from));
        long end = to == null ? (step > 0 ? high : low) : Math.max(low, Math.min(high, to < 0 ? to + size : to));
        int[] indices = new int[(int) Math.max(0, -Math.floorDiv(first - end, step))];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (int) (first + i * step);
        }
        return indices;
    }
}
