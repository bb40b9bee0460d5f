package foaf.io.format.graph;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The attributes that are no traits, since they identify a vertex or say how to draw it. Case does not count. */
final class ReservedAttributes {
    private static final Set<String> IDENTITY = words("id label name _nx_name suid shared_name id_original");
    private static final Set<String> DRAWING = words("""
            pos _pos position vx vy fx fy px py color colour fillcolor fontcolor colorscheme shape size style
            graphics labelgraphics viz fontname fontsize penwidth fixedsize peripheries tooltip xlabel xlp labelloc
            image selected _draw_ _ldraw_""");
    /** These are for drawing only in Graphviz. Elsewhere a height may be a person's. */
    private static final Set<String> GRAPHVIZ = words("""
            width height margin sides skew distortion orientation regular rects vertices pin url href target
            imagepos imagescale gradientangle nojustify ordering samplepoints shapefile showboxes sortv comment z""");
    /** These are for drawing only together: alone, y or b may be anything. */
    private static final List<Set<String>> TOGETHER =
            List.of(words("x y"), words("x y z"), words("r g b"), words("width height"));

    private ReservedAttributes() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s"));
    }

    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    static boolean isIdentity(String name) {
        return IDENTITY.contains(folded(name));
    }

    /** Whether an attribute is for drawing, given the {@linkplain #folded folded} names of all in its file. */
    static boolean isDrawing(String name, Set<String> all, boolean graphviz) {
        String folded = folded(name);
        return DRAWING.contains(folded)
                || (graphviz && GRAPHVIZ.contains(folded))
                || TOGETHER.stream().anyMatch(group -> group.contains(folded) && all.containsAll(group));
    }
}
