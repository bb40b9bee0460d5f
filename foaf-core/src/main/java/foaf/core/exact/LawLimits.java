package foaf.core.exact;

/** The most {@linkplain WorkBudget work} for one newcomer, distinct networks, and probability to cut off. */
public record LawLimits(long work, long networks, double cutOff) {}
