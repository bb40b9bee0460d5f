package foaf.study.fit;

import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.io.Numbers;
import foaf.stats.fit.FittedModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Models, p-values, factors and lists, as every part of a fit's report writes them. */
final class FitPhrases {
    private FitPhrases() {}

    static String name(FittedModel model) {
        return RuleType.describe(model.rule());
    }

    static String withP(FittedModel model) {
        return name(model) + " (p-value " + pValue(model) + ")";
    }

    static String pValue(FittedModel model) {
        return pValue(model.pValue(), model.replicates());
    }

    /** Two digits, or as many more as keep it on its side of the level. At its floor it is only a bound. */
    static String pValue(double p, int replicates) {
        if (isAtFloor(p, replicates)) {
            BigDecimal bound =
                    BigDecimal.ONE.divide(BigDecimal.valueOf(1L + replicates), new MathContext(2, RoundingMode.UP));
            return "≤" + bound.stripTrailingZeros().toPlainString();
        }
        int digits = 2;
        while (p > FittedModel.LEVEL && Double.parseDouble(Numbers.rounded(p, digits)) <= FittedModel.LEVEL) {
            digits++;
        }
        return Numbers.rounded(p, digits);
    }

    /** Whether no replicate fitted as badly as the data. */
    static boolean isAtFloor(FittedModel model) {
        return isAtFloor(model.pValue(), model.replicates());
    }

    private static boolean isAtFloor(double p, int replicates) {
        return p * (1 + replicates) < 1.5;
    }

    static Parameter parameter(FittedModel model, String name) {
        return RuleType.of(model.rule().getClass()).parameter(name);
    }
}
