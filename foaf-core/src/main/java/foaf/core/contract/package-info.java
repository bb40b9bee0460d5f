/**
 * What every driver of a rule shares, whether it samples or enumerates: the checks on a rule's calls, the report of its
 * failure, and the monitor of stalled steps. Not exported, and uses no other hidden package.
 */
package foaf.core.contract;
