package foaf.cli.support;

import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --seed}, for commands that draw a seed when none is given. The command reports the one it used. */
public final class SeedOption {
    @Option(
            names = "--seed",
            order = 90,
            paramLabel = "S",
            description = "The seed. Default: one is drawn and reported.")
    private @Nullable Long given;

    // Short enough to retype, and exact in every JSON reader.
    private final long drawn = new SplittableRandom().nextLong(1_000_000_000_000L);

    public OptionalLong given() {
        return given == null ? OptionalLong.empty() : OptionalLong.of(given);
    }

    public long value() {
        return given().orElse(drawn);
    }
}
