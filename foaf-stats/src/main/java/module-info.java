import org.jspecify.annotations.NullMarked;

/** Measures, ensembles, tests, tail fits and model fits. */
@NullMarked
module foaf.stats {
    requires transitive foaf.core;
    requires commons.math3;

    exports foaf.stats;
    exports foaf.stats.ensemble;
    exports foaf.stats.fit;
    exports foaf.stats.inference;
}
