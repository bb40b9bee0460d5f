package foaf.cli.command;

import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --seed}, for commands that draw a seed when none is given. The command reports the one it used. */
final class SeedOption {
    /** {@code --seed} for commands whose seed is 1 unless it is given. */
    static final class Fixed {
        @Option(
                names = "--seed",
                order = 90,
                paramLabel = "S",
                converter = SeedConverter.class,
                description = "The seed. Default: 1.")
        private long seed = 1;

        long value() {
            return seed;
        }
    }

    /** Every other {@code long} is a count, but a seed may be negative. */
    static final class SeedConverter implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return Long.valueOf(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not a whole number of up to 18 digits");
            }
        }
    }

    @Option(
            names = "--seed",
            order = 90,
            paramLabel = "S",
            converter = SeedConverter.class,
            description = "The seed. Default: one is drawn and reported.")
    private @Nullable Long given;

    // Short enough to retype, and exact in every JSON reader.
    private final long drawn = new SplittableRandom().nextLong(1_000_000_000_000L);

    OptionalLong given() {
        return given == null ? OptionalLong.empty() : OptionalLong.of(given);
    }

    long value() {
        return given().orElse(drawn);
    }
}
