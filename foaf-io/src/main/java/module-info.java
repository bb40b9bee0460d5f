import org.jspecify.annotations.NullMarked;

/** Network formats, tables, charts, reports and run folders. */
@NullMarked
module foaf.io {
    requires transitive foaf.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;
    requires tools.jackson.core;

    exports foaf.io;
    exports foaf.io.chart;
    exports foaf.io.format;
    exports foaf.io.runs;
}
