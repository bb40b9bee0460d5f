package foaf.io.format.graph;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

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

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s"));
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    static boolean isIdentity(String name) {
        return IDENTITY.contains(folded(name));
    }

    /** Those of a file's attributes that are for drawing. */
    static List<String> forDrawing(Collection<String> names, boolean graphviz) {
        Set<String> all = names.stream().map(ReservedAttributes::folded).collect(Collectors.toSet());
        return names.stream()
                .filter(name -> isDrawing(folded(name), all, graphviz))
                .toList();
    }

    private static boolean isDrawing(String folded, Set<String> all, boolean graphviz) {
        return DRAWING.contains(folded)
                || (graphviz && GRAPHVIZ.contains(folded))
                || TOGETHER.stream().anyMatch(group -> group.contains(folded) && all.containsAll(group));
    }
}
