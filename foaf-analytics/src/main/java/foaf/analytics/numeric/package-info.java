/** Numerical methods that know nothing of networks, and give the same bits on every JDK. */
package foaf.analytics.numeric;
