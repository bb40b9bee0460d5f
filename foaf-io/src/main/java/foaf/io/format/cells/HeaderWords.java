package foaf.io.format.cells;

import foaf.core.BadInputException;
import foaf.io.format.text.ParseErrors;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words that people put above the columns of an edge list. Letter case, spaces and punctuation do not count. */
public final class HeaderWords {
    /** The columns of the two ends of an edge. */
    public record EndColumns(int source, int target) {
        public boolean has(int column) {
            return column == source || column == target;
        }
    }

    private static final int MAX_COLUMNS = 200;
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]|(?<=\\p{Ll})(?=\\p{Lu})");

    /** The most reliable come first; start and end, for example, may also be times. */
    private static final List<List<String>> PAIRS =
            Stream.of("""
            source target,src dst,src dest,src tgt,src trg,src target,source destination,source dest,source sink,from to,\
            sender receiver,sender recipient,origin destination,origin dest,caller callee,ego alter,citing cited,\
            follower followee,follower followed,parent child,tail head,bait prey,quelle ziel,source cible,origen destino,\
            startid endid,startnode endnode""".split(",")).map(pair -> List.of(pair.split(" ", -1))).toList();

    private static final List<String> SUFFIXES = List.of("12", "ab", "ij", "xy", "01");
    private static final String ENTITY =
            "node|vertex|id|name|label|user|person|actor|author|character|protein|gene|interactor"
                    + "|symbol|page|word|item|player|friend|hero|species|country|airport|city|account|member|v|var|col|column";
    private static final Pattern AFFIX =
            Pattern.compile("(" + ENTITY + "|s|index|idx|key|code|ip|url|subreddit|\\d){0,3}");
    private static final Pattern STEM = Pattern.compile(".*(" + ENTITY.replace("|v|", "|") + ")|v");
    private static final String AGENTS =
            "user|customer|person|author|actor|member|reviewer|editor|student|director|reader|buyer|voter|developer";
    private static final Pattern TWO_KINDS = Pattern.compile("(" + AGENTS + ")(idx?|index|name)? (item|movie|film"
            + "|product|book|song|track|album|game|video|paper|article|page|post|tag|event|group|course|project|repo"
            + "|business|venue)(idx?|index|name)?");
    private static final Pattern COUNTER = Pattern.compile("|unnamed0|id|index|idx|row|no|nr|edge|edgeid");
    private static final Pattern DATA = Pattern.compile(
            "weights?|value|count|strength|score|rating|sign|cost|distance|length"
                    + "|capacity|type|kind|label|relation|relationship|interaction|directed|time|timestamp|date|year|layer|attributes?|colou?r");

    public static String key(String cell) {
        return PUNCTUATION.matcher(cell).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static List<String> keys(List<String> cells) {
        return cells.stream().limit(MAX_COLUMNS).map(HeaderWords::key).toList();
    }

    public static Optional<EndColumns> namedEnds(List<String> cells) {
        return directedPair(cells).or(() -> numberedPair(cells));
    }

    /** Columns such as Source and Target, or FromNodeId and ToNodeId. */
    public static Optional<EndColumns> directedPair(List<String> cells) {
        if (cells.stream().allMatch(CellText::isDigits)) {
            return Optional.empty();
        }
        List<String> keys = keys(cells);
        for (boolean exact : new boolean[] {true, false}) {
            for (List<String> pair : PAIRS) {
                for (int i = 0; i < keys.size(); i++) {
                    int other = counterpart(keys, keys.get(i), pair, exact);
                    if (other >= 0) {
                        return Optional.of(new EndColumns(i, other));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static int counterpart(List<String> keys, String key, List<String> pair, boolean exact) {
        int at = key.indexOf(pair.get(0));
        if (at < 0) {
            return -1;
        }
        String before = key.substring(0, at);
        String after = key.substring(at + pair.get(0).length());
        boolean fits =
                exact ? key.equals(pair.get(0)) : AFFIX.matcher(before + after).matches();
        return fits ? keys.indexOf(before + pair.get(1) + after) : -1;
    }

    /** Columns such as protein1 and protein2. Vertices can have such names too. */
    public static Optional<EndColumns> numberedPair(List<String> cells) {
        List<String> keys = keys(cells);
        for (int i = 0; i < keys.size(); i++) {
            String stem = stem(keys.get(i));
            for (String suffixes : SUFFIXES) {
                int other =
                        keys.get(i).endsWith(suffixes.substring(0, 1)) ? keys.indexOf(stem + suffixes.charAt(1)) : -1;
                // V1, V2, V3 only number the columns.
                String third = stem + (suffixes.equals("01") ? "2" : "3");
                if (other >= 0 && STEM.matcher(stem).matches() && !keys.contains(third)) {
                    return Optional.of(new EndColumns(i, other));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether two names hold the words of a pair in its order, as citing_paper and cited_paper do. */
    public static boolean runFromTo(String one, String other) {
        return PAIRS.stream()
                .anyMatch(
                        pair -> words(one).contains(pair.get(0)) && words(other).contains(pair.get(1)));
    }

    private static List<String> words(String name) {
        return WORD_BREAK.splitAsStream(name).map(HeaderWords::key).toList();
    }

    public static boolean hasSourceAndTarget(List<String> cells) {
        return keys(cells).containsAll(PAIRS.get(0));
    }

    /** Whether two names differ only in their last character, as i and j do, or drug1 and drug2 with no drug3. */
    public static boolean areAlike(String one, String other, List<String> header) {
        String last = key(one).substring(stem(one).length())
                + key(other).substring(stem(other).length());
        return stem(one).equals(stem(other))
                && last.matches(stem(one).isEmpty() ? "ij|uv|ab" : "ij|uv|ab|xy|12")
                && find(header, stem(one) + "3") < 0;
    }

    /** Each pair of columns such as from_address and to_address. */
    public static Stream<EndColumns> fromAndTo(List<String> cells) {
        List<String> keys = keys(cells);
        return IntStream.range(0, keys.size())
                .filter(i -> cells.get(i).matches("(?i:from)([\\W_]++\\p{L}|\\p{Lu}).*"))
                .filter(i -> !isEdgeData(keys.get(i).substring(4)))
                .mapToObj(i -> new EndColumns(i, keys.indexOf("to" + keys.get(i).substring(4))))
                .filter(ends -> ends.target() >= 0);
    }

    /** Whether one name is like user or author, and the other like movie or paper. */
    public static boolean areTwoKinds(String one, String other) {
        return TWO_KINDS.matcher(key(one) + " " + key(other)).matches()
                || TWO_KINDS.matcher(key(other) + " " + key(one)).matches();
    }

    /** Whether two names are different words, and no pair such as from and to, so that they may be two kinds of thing. */
    public static boolean areUnlike(String one, String other) {
        return Math.min(key(one).length(), key(other).length()) > 2
                && namedEnds(List.of(one, other)).isEmpty()
                && fromAndTo(List.of(one, other)).findAny().isEmpty()
                && !key(one).replaceAll("\\d", "").equals(key(other).replaceAll("\\d", ""));
    }

    /** Whether a column of this name holds several things in each cell. */
    public static boolean isPlural(String cell) {
        return key(cell).matches("(co)?(" + AGENTS + "|participant|recipient|keyword|reference|tag)s");
    }

    /** A cell's key without its last character. */
    public static String stem(String cell) {
        String key = key(cell);
        return key.substring(0, Math.max(0, key.length() - 1));
    }

    /** Whether a column of this name numbers the rows. */
    public static boolean isCounter(String cell) {
        return COUNTER.matcher(key(cell)).matches();
    }

    /** Whether a column of this name describes an edge, and so is not one of its ends. */
    public static boolean isEdgeData(String cell) {
        return DATA.matcher(key(cell)).matches();
    }

    public static boolean isWeight(String cell) {
        return key(cell).matches("weights?|w|value|count|freq(uency)?|strength|score");
    }

    /** Whether this is a word for a column rather than a name. */
    public static boolean isGeneric(String cell) {
        return cell.length() > 1 && (namesEntity(cell) || isEdgeData(cell));
    }

    public static boolean namesEntity(String cell) {
        return isCounter(cell) || key(cell).matches("(" + ENTITY + ")(id|name)?");
    }

    /** The name of a column, which is empty past the end of the header. */
    public static String name(List<String> header, int column) {
        return column < header.size() ? header.get(column) : "";
    }

    /** A header with an empty name put before it. */
    public static List<String> shifted(List<String> header) {
        return Stream.concat(Stream.of(""), header.stream()).toList();
    }

    /** The place of a name in a header, or -1. */
    public static int find(List<String> header, String name) {
        int exact = header.indexOf(name.strip());
        // Without its punctuation, 3,4 would match a vertex 34.
        return exact >= 0 || key(name).isEmpty() || CellText.isDigits(key(name))
                ? exact
                : header.stream().map(HeaderWords::key).toList().indexOf(key(name));
    }

    /** The column that a user picked by its name or by its number from 1. */
    public static int resolveColumn(String column, List<String> header, int width) {
        String given = column.strip();
        int index = given.matches("\\d{1,7}") ? Integer.parseInt(given) - 1 : find(header, given);
        if (index < 0 || index >= width) {
            String names = header.isEmpty() ? "no header has that name" : "the header has " + listed(header);
            throw new BadInputException("there is no column " + ParseErrors.quote(given) + "; " + names
                    + ", and the columns count from 1 to " + width);
        }
        return index;
    }

    public static String listed(List<String> header) {
        return header.stream().limit(12).map(ParseErrors::quote).collect(Collectors.joining(", "))
                + (header.size() > 12 ? " and more" : "");
    }
}
