/** Where the vertices of a drawn network go. Not exported. */
package foaf.io.chart.layout;
