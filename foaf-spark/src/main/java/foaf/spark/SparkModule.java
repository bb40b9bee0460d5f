package foaf.spark;

import com.google.inject.AbstractModule;
import foaf.core.Cluster;

/** Binds {@link Cluster} to Apache Spark. The foaf command installs this module when it is on the class path. */
public final class SparkModule extends AbstractModule {
    @Override
    protected void configure() {
        bind(Cluster.class).to(SparkCluster.class);
    }
}
