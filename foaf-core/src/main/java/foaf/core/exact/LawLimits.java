package foaf.core.exact;

/**
 * What an exact law may cost, and how much it may lack.
 *
 * @param work the branches for one newcomer, as {@link WorkBudget} counts them
 * @param networks the distinct networks
 * @param cutOff the probability that may be cut off
 */
public record LawLimits(long work, long networks, double cutOff) {}
