package foaf.analytics;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A plug-in's formulas, whose faults become a {@link BadInputException} that names the rule and the method. */
record CheckedFormulas(AttachmentRule rule, Formulas formulas) implements RuleTheory {
    /** A formula threw, or gave an impossible value. Unlike a formula that is missing, this is never skipped. */
    static final class FaultyFormulaException extends BadInputException {
        private static final long serialVersionUID = 1;

        FaultyFormulaException(String message) {
            super(message);
        }

        FaultyFormulaException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    static CheckedFormulas of(AttachmentRule rule, Supplier<Formulas> maker) {
        return new CheckedFormulas(rule, call(rule, "the function given to bindTheory", maker));
    }

    @Override
    public Map<String, Expected> counts(long n) {
        return checked("counts(" + n + ")", () -> formulas.counts(n), CheckedFormulas::isPossible);
    }

    private static boolean isPossible(String name, Expected value) {
        boolean countsSubgraphs = name.matches("edges|wedges|triangles|cliques\\d+");
        return Double.isFinite(value.mean()) && !(value.sd() < 0) && !(countsSubgraphs && value.mean() < 0);
    }

    @Override
    public Map<String, Bounds> bounds(long n) {
        return checked("bounds(" + n + ")", () -> formulas.bounds(n), (name, range) -> range.low() <= range.high());
    }

    @Override
    public Map<String, Regime> regimes() {
        return checked("regimes()", formulas::regimes, (name, regime) -> Double.isFinite(regime.exponent()));
    }

    @Override
    public Expected cliques(int size, long n) {
        Expected count = counts(n).get(RuleTheory.cliqueName(size));
        return count == null ? RuleTheory.super.cliques(size, n) : count;
    }

    @Override
    public Optional<DegreeLaw> degrees(long n) {
        return call(rule, "degrees(" + n + ")", () -> formulas.degrees(n));
    }

    @Override
    public Optional<StationaryLaw> stationary() {
        return call(rule, "stationary()", formulas::stationary);
    }

    private <T> Map<String, T> checked(
            String method, Supplier<Map<String, T>> formula, BiPredicate<String, T> possible) {
        Map<String, T> values = call(rule, method, formula);
        values.forEach((name, value) -> {
            if (name == null || name.isBlank()) {
                throw new FaultyFormulaException(where(rule, method) + " gave a value with no name");
            }
            if (value == null || !possible.test(name, value)) {
                // A Regime with no finite exponent cannot be printed.
                Object shown = value instanceof Regime regime ? "the exponent " + regime.exponent() : value;
                throw new FaultyFormulaException(
                        where(rule, method) + " gave an impossible value for " + name + ": " + shown);
            }
        });
        return values;
    }

    private static <T> T call(AttachmentRule rule, String method, Supplier<? extends @Nullable T> formula) {
        T result;
        try {
            result = formula.get();
        } catch (TooLargeException e) {
            throw new TooLargeException(where(rule, method) + " failed: " + e.getMessage());
        } catch (BadInputException e) {
            throw new FaultyFormulaException(where(rule, method) + " failed: " + e.getMessage(), e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new FaultyFormulaException(where(rule, method) + " threw " + e, e);
        }
        if (result == null) {
            throw new FaultyFormulaException(where(rule, method) + " returned null");
        }
        return result;
    }

    private static String where(AttachmentRule rule, String method) {
        return "in the formulas of rule " + RuleType.describe(rule) + ", " + method;
    }
}
