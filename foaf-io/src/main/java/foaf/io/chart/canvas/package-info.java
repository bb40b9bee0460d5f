/** Lettering, and the file formats of pictures. */
package foaf.io.chart.canvas;
