/** Charts and drawings of networks as PNG, SVG and PDF, HTML reports, and the figures that plug-ins can add. */
package foaf.io.chart;
