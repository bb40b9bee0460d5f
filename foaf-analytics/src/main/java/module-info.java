import org.jspecify.annotations.NullMarked;

/** Master equations, the stationary law, expected counts and the mean field. */
@NullMarked
module foaf.analytics {
    requires transitive foaf.core;
    requires ejml.core;
    requires ejml.ddense;
    requires ejml.dsparse;

    exports foaf.analytics;

    opens foaf.analytics to
            com.google.guice;
}
