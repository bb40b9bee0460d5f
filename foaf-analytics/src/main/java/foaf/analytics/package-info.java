/**
 * What is known of a growth rule without simulating it. Start from {@link foaf.analytics.Theory}; the formulas that the
 * paper prints are in {@link foaf.analytics.PaperFormulas}. To add theory for your own rule, implement {@link
 * foaf.analytics.Formulas}.
 */
package foaf.analytics;
