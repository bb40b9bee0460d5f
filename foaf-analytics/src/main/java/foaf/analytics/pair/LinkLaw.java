package foaf.analytics.pair;

import foaf.analytics.numeric.TruncatedPmf;
import java.util.function.IntFunction;

/**
 * What a newcomer does, given the degree of its target.
 *
 * @param p the chance that it links to the target
 * @param q the chance that it links to a friend that it picks
 * @param nq the most friends of the target that it picks
 * @param saturation the degree from which {@code friendLinks} no longer changes
 * @param friendLinks the law of the number of the target's friends that it links to, which are a uniform subset
 */
public record LinkLaw(double p, double q, int nq, int saturation, IntFunction<TruncatedPmf> friendLinks) {}
