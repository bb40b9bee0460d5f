package foaf.cli.wiring;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Module;
import foaf.core.BadInputException;
import foaf.core.Cluster;
import foaf.core.Runner;

/** Reaches Spark if foaf-spark is on the class path, and sends it the plug-ins. */
public final class SparkConnector {
    private static final String SPARK_MODULE = "foaf.spark.SparkModule";

    private final InstalledPlugins plugins;

    @Inject
    SparkConnector(InstalledPlugins plugins) {
        this.plugins = plugins;
    }

    /** The caller closes the runner. */
    public Runner connect(String master) {
        try {
            Module spark = Class.forName(SPARK_MODULE)
                    .asSubclass(Module.class)
                    .getConstructor()
                    .newInstance();
            return Guice.createInjector(spark)
                    .getInstance(Cluster.class)
                    .connect(master, plugins.jars(), plugins.loader());
        } catch (ReflectiveOperationException e) {
            throw new BadInputException(
                    "this package has no Spark; run ./foaf from the source tree, or give foaf-spark's jar to"
                            + " spark-submit",
                    e);
        }
    }
}
