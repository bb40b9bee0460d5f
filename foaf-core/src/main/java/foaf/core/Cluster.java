package foaf.core;

import java.nio.file.Path;
import java.util.List;

/** A way to run jobs on other machines. The optional foaf-spark module binds one. */
@FunctionalInterface
public interface Cluster {
    /**
     * Connects to a cluster. The caller closes the runner.
     *
     * @param master the cluster's address
     * @param jars plug-in jars that the jobs need on every machine
     * @param loader the loader that has those plug-ins' classes on this machine
     * @throws BadInputException if the cluster cannot be reached; the wait for it is bounded
     */
    Runner connect(String master, List<Path> jars, ClassLoader loader);
}
