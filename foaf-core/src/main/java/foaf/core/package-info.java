/**
 * Start at {@link foaf.core.Growth}, which turns an {@link foaf.core.AttachmentRule} into a {@link foaf.core.Network}.
 */
package foaf.core;
