/**
 * The pair approximation for the friend rule with a fixed nq. It follows ordered pairs of friends by their two degrees,
 * and so finds the rate at which each degree gains links. docs/fixed-nq.md has the equations.
 */
package foaf.analytics.pair;
