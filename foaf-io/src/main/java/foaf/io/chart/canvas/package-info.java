/** Text as outlines, and the file formats of pictures. Not exported. */
package foaf.io.chart.canvas;
