package foaf.io.format.time;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The English words in dates. The table is our own, since the JDK's names of months and zones change with its release. */
final class DateWords {
    enum Role {
        MONTH,
        HALF_OF_DAY,
        ZONE,
        FILLER
    }

    /** The value is the month from 1, the hours that AM or PM adds, or the hours of a zone east of Greenwich. */
    record DateWord(Role role, int value) {}

    private static final String ZONES = "z 0,ut 0,utc 0,gmt 0,wet 0,west 1,bst 1,cet 1,cest 2,eet 2,eest 3,msk 3,jst 9,"
            + "kst 9,aest 10,aedt 11,nzst 12,nzdt 13,est -5,edt -4,cst -6,cdt -5,mst -7,mdt -6,pst -8,pdt -7";
    private static final Map<String, DateWord> WORDS = new HashMap<>();

    static {
        for (Month month : Month.values()) {
            putWithAbbreviations(month.name(), new DateWord(Role.MONTH, month.getValue()));
        }
        DateWord filler = new DateWord(Role.FILLER, 0);
        for (DayOfWeek day : DayOfWeek.values()) {
            putWithAbbreviations(day.name(), filler);
        }
        for (String word : "at of st nd rd th".split(" ", -1)) {
            WORDS.put(word, filler);
        }
        for (String zone : ZONES.split(",", -1)) {
            String[] parts = zone.split(" ", -1);
            WORDS.put(parts[0], new DateWord(Role.ZONE, Integer.parseInt(parts[1])));
        }
        WORDS.put("am", new DateWord(Role.HALF_OF_DAY, 0));
        WORDS.put("pm", new DateWord(Role.HALF_OF_DAY, 12));
    }

    private static void putWithAbbreviations(String name, DateWord word) {
        for (int length = 3; length <= name.length(); length++) {
            WORDS.put(name.substring(0, length).toLowerCase(Locale.ROOT), word);
        }
    }

    static @Nullable DateWord find(String word) {
        return WORDS.get(word.replace(".", "").toLowerCase(Locale.ROOT));
    }
}
