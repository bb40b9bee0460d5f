package foaf.cli.command;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a count written as {@code 1000000}, {@code 1e6} or {@code 1_000_000}. */
final class CountConverter implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
        String digits = text.strip();
        if (digits.matches("[0-9]+(_[0-9]+)*(\\.[0-9]+)?([eE]\\+?[0-9]{1,3})?")) {
            BigDecimal value = new BigDecimal(digits.replace("_", "")).stripTrailingZeros();
            if (value.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
                throw new TypeConversionException("'" + text + "' is too large");
            }
            if (value.scale() <= 0) {
                return value.longValueExact();
            }
        }
        throw new TypeConversionException(
                "'" + text + "' is not a whole number of 0 or more, written as 1000000, 1e6 or 1_000_000");
    }
}
