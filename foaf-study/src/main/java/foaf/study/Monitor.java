package foaf.study;

/** Hears how long work is going. Calls may come from any thread, but never two at once. */
public interface Monitor {
    Monitor SILENT = new Monitor() {};

    /** The unit of work that is not counted in pieces. Its total is 100. */
    String PERCENT = "percent";

    /** A line that the user should see beside the result, such as a warning or how many runs were already stored. */
    default void note(String text) {}

    /** A stage has got this far, in a unit such as "runs". Each stage begins with a call in which none is done. */
    default void progress(String unit, long done, long total) {}
}
