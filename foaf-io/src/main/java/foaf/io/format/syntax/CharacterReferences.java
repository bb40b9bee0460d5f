package foaf.io.format.syntax;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Character references by number or by name, which GML and Pajek share with XML. */
final class CharacterReferences {
    private static final Pattern REFERENCE = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,6}));");
    private static final Map<String, Character> MARKUP =
            Map.of("amp", '&', "quot", '"', "apos", '\'', "lt", '<', "gt", '>');
    private static final int FIRST_LATIN = 160;
    /** The names of the ISO 8859-1 characters from 160 on. */
    private static final List<String> LATIN = List.of("""
            nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
            deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
            Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
            ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
            agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
            eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
            """.split("\\s"));

    /** Text with its known references replaced; others stay as they are. */
    static String decode(String text) {
        return text.indexOf('&') < 0
                ? text
                : REFERENCE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(meaning(match)));
    }

    private static String meaning(MatchResult match) {
        String name = match.group(3);
        if (name != null) {
            Character markup = MARKUP.get(name);
            int latin = LATIN.indexOf(name);
            return markup != null
                    ? markup.toString()
                    : latin >= 0 ? Character.toString(FIRST_LATIN + latin) : match.group();
        }
        int code = match.group(1) != null ? Integer.parseInt(match.group(1)) : Integer.parseInt(match.group(2), 16);
        return code > 0 && Character.isValidCodePoint(code) ? Character.toString(code) : match.group();
    }

    /** Text with numeric references for ampersands, quotes, control characters and whatever else is picked. */
    static String encode(String text, IntPredicate also) {
        StringBuilder encoded = new StringBuilder();
        text.codePoints().forEach(code -> {
            if (code == '&' || code == '"' || code < ' ' || also.test(code)) {
                encoded.append("&#").append(code).append(';');
            } else {
                encoded.appendCodePoint(code);
            }
        });
        return encoded.toString();
    }
}
