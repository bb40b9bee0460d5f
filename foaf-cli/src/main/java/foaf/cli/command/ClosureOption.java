package foaf.cli.command;

import foaf.analytics.Closure;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flag that chooses the approximation for a fixed nq. */
final class ClosureOption {
    @Option(
            names = "--closure",
            order = 8,
            paramLabel = "NAME",
            converter = ClosureName.class,
            description = "The approximation for friend with a fixed nq: mean-field, the paper's, or pair, which is far"
                    + " closer and takes up to a few seconds for each model and size. Default: mean-field,"
                    + " unless a run folder has pair.")
    private @Nullable Closure closure;

    Optional<Closure> given() {
        return Optional.ofNullable(closure);
    }

    static final class ClosureName implements ITypeConverter<Closure> {
        @Override
        public Closure convert(String text) {
            return switch (text) {
                case "mean-field" -> Closure.MEAN_FIELD;
                case "pair" -> Closure.PAIR;
                default -> throw new TypeConversionException("'" + text + "' is neither mean-field nor pair");
            };
        }
    }
}
