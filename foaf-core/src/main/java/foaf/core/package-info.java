/**
 * Networks, attachment rules, growth and exact laws. Start at {@link foaf.core.Growth}, which turns an {@link
 * foaf.core.AttachmentRule} into a {@link foaf.core.Network}.
 *
 * <ul>
 *   <li>To write a rule: {@link foaf.core.Step}, {@link foaf.core.Rule} and {@link foaf.core.RuleCheck}.
 *   <li>For the exact distribution of small networks: {@link foaf.core.ExactLaw}.
 *   <li>For a network from data: {@link foaf.core.NetworkBuilder} and {@link foaf.core.Network#copyOf}.
 *   <li>For many replicates: {@link foaf.core.Runner}.
 * </ul>
 *
 * <p>A friend is a neighbour, and a law is a probability distribution. Bad input is refused with a {@link
 * foaf.core.BadInputException}, of which {@link foaf.core.TooLargeException} and {@link foaf.core.RuleException} are
 * special cases.
 */
package foaf.core;
