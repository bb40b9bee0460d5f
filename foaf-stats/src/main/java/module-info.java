import org.jspecify.annotations.NullMarked;

/** Measures, ensembles, tests, tail fits, model fits and the likelihood of histories. */
@NullMarked
module foaf.stats {
    requires transitive foaf.core;
    requires com.google.common;
    requires commons.math3;
    requires networkanalysis;

    exports foaf.stats;
    exports foaf.stats.ensemble;
    exports foaf.stats.fit;
    exports foaf.stats.history;
    exports foaf.stats.inference;

    // The built-in mechanisms are records that are not public.
    opens foaf.stats.history to
            foaf.core;
}
