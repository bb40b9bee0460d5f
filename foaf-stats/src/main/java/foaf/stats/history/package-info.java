/**
 * How a network grew, from the order of its edges. {@link foaf.stats.history.HistoryFit} estimates a mixture of {@link
 * foaf.stats.history.Mechanism}s by exact likelihood, and {@link foaf.stats.history.Kernel} gives the rate at which
 * vertices of each degree gain links.
 */
package foaf.stats.history;
