package foaf.spark;

import foaf.cli.Main;

/** The main class of {@code foaf-spark.jar}: the foaf command, with advice on the heap that suits spark-submit. */
public final class SubmitMain {
    private SubmitMain() {}

    public static void main(String[] args) {
        // spark-submit sets this property. It does not read JAVA_OPTS, and refuses -Xmx.
        if (Boolean.getBoolean("SPARK_SUBMIT")) {
            System.setProperty("foaf.heap.option", "spark-submit's --driver-memory");
        }
        Main.main(args);
    }
}
