import org.jspecify.annotations.NullMarked;

/** Networks, attachment rules, the growth engine, exact laws and replicates. */
@NullMarked
@SuppressWarnings("module") // The other modules are compiled later.
module foaf.core {
    requires transitive com.google.guice;
    requires transitive org.jgrapht.core;
    requires transitive org.jspecify;
    // Guice is an automatic module, so it cannot ask for these two itself.
    requires com.google.common;
    requires jakarta.inject;

    exports foaf.core;
    exports foaf.core.rules;
    exports foaf.core.contract to
            foaf.stats;
    exports foaf.core.support to
            foaf.analytics,
            foaf.cli,
            foaf.io,
            foaf.stats,
            foaf.study;
}
