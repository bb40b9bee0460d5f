package foaf.cli.wiring;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.TypeLiteral;
import com.google.inject.spi.ElementSource;
import foaf.core.BadInputException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Refuses two contributions of one name, and says where each came from. */
final class NameClashes {
    static <T> void refuse(Injector injector, Class<T> type, String kind, Function<T, String> nameOf) {
        refuse(injector, type, kind, nameOf, List.of());
    }

    /** The replaceable ones clash with nothing. */
    static <T> void refuse(
            Injector injector, Class<T> type, String kind, Function<T, String> nameOf, List<T> replaceable) {
        Map<String, String> sources = new HashMap<>();
        for (Binding<T> binding : injector.findBindingsByType(TypeLiteral.get(type))) {
            T bound = binding.getProvider().get();
            String name = nameOf.apply(bound);
            String earlier = replaceable.contains(bound) ? null : sources.put(name, sourceOf(binding));
            if (earlier != null) {
                throw new BadInputException("two " + kind + " are named " + name + ": one from " + earlier
                        + " and one from " + sourceOf(binding) + "; rename one");
            }
        }
    }

    private static String sourceOf(Binding<?> binding) {
        Object source = binding.getSource() instanceof ElementSource element
                ? element.getDeclaringSource()
                : binding.getSource();
        return source instanceof Path || source instanceof Method ? source.toString() : "foaf itself (built in)";
    }
}
