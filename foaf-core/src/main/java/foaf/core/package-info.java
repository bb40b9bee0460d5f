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
 * <p>A friend is a neighbour, and a law is a probability distribution.
 *
 * <p>These exceptions apply in every module, and a method lists only what they leave unclear:
 *
 * <ul>
 *   <li>{@link foaf.core.BadInputException} for an unknown name, malformed text, or a value out of range. Its message
 *       names the cause, and the choices if there are any.
 *   <li>{@link foaf.core.TooLargeException}, a special case, for a request past a stated limit or past the heap.
 *   <li>{@link foaf.core.RuleException}, another, if a rule throws or misuses its step.
 *   <li>{@link java.lang.IndexOutOfBoundsException} for a vertex, an event or an index that does not exist.
 *   <li>{@link java.util.concurrent.CancellationException} if the thread is interrupted during long work.
 * </ul>
 */
package foaf.core;
