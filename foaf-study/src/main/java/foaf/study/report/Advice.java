package foaf.study.report;

import foaf.io.OptionSpeller;
import java.util.List;
import java.util.Locale;

/** The options that reports advise. An {@link OptionSpeller} writes each as its user would give it. */
public enum Advice {
    LARGEST_COMPONENT("Network.largestComponent()"),
    /** Its values are the names of statistics. */
    IGNORE("FitRequest.ignored(List.of(%s))"),
    MAX_START_SHARE("FitRequest.maxStartShare"),
    DIRECTED("ReadOptions.withDirection()"),
    /** Its value is {@code all}. */
    CANDIDATES("HistoryFit.candidates(Count.ALL)"),
    EFFORT("FitRequest.effort"),
    /** What a command needs to find the rules of the plug-ins in use. */
    PLUGINS(""),
    /** The way to get every row of a theory's table of degrees. */
    OUTPUT("degrees()"),
    /** Its value is {@code pair}. */
    CLOSURE("Theory.closure(Closure.PAIR)");

    private final String javaCall;

    Advice(String javaCall) {
        this.javaCall = javaCall;
    }

    /** How the user of a report writes an option. */
    @FunctionalInterface
    public interface Spelling {
        Spelling JAVA = (advice, values) -> advice.inJava(values);

        String of(Advice advice, String... values);

        static Spelling by(OptionSpeller speller) {
            return (advice, values) -> speller.spell(
                    advice.name().toLowerCase(Locale.ROOT).replace('_', '-'), List.of(values), advice.inJava(values));
        }
    }

    private String inJava(String... values) {
        return javaCall.replace("%s", '"' + String.join("\", \"", values) + '"');
    }
}
