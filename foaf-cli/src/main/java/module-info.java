import org.jspecify.annotations.NullMarked;

/** The commands. Open, since picocli and Guice work by reflection. */
@NullMarked
open module foaf.cli {
    requires transitive foaf.analytics;
    requires transitive foaf.io;
    requires transitive foaf.stats;
    requires transitive foaf.study;
    requires com.google.common;
    requires info.picocli;
    requires java.compiler;

    exports foaf.cli;
    exports foaf.cli.claims;
    exports foaf.cli.paper;

    uses com.google.inject.Module;
}
