package foaf.cli.wiring;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Rule;
import foaf.core.RuleType;
import foaf.core.rules.CoreModule;
import foaf.stats.history.HistoryModule;
import foaf.stats.history.Mechanism;
import foaf.stats.history.Term;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** The plug-ins that the user named, in one class loader, so that a folder can hold a plug-in's libraries too. */
final class PluginLoader {
    private static final int MOST_KEPT = 32;
    private static final Map<List<Object>, PluginLoader> RECENT = new ConcurrentHashMap<>();

    /** For each jar that is loaded, the file that the user knows it by. */
    private final Map<Path, Path> origins = new LinkedHashMap<>();

    private final List<Module> modules = new ArrayList<>();
    /** The rules in source files that also have a module, which may or may not bind them, with their files. */
    private final Map<Class<? extends AttachmentRule>, Path> rulesBesideModules = new LinkedHashMap<>();

    private final ClassLoader loader;
    private @Nullable Injector injector;

    /** The same loader for as long as the files stay the same, so that a host's later calls run compiled code. */
    static PluginLoader of(List<Path> named) throws IOException {
        PluginFiles files = PluginFiles.of(named);
        List<Object> key = List.of(List.copyOf(named), files, files.checksums());
        PluginLoader loaded = RECENT.get(key);
        // Classes load when they are first used, so a jar that has been deleted from the cache must be made again.
        if (loaded == null || !loaded.jars().stream().allMatch(Files::exists)) {
            if (RECENT.size() >= MOST_KEPT) {
                RECENT.clear();
            }
            loaded = new PluginLoader(named, files);
            RECENT.put(key, loaded);
        }
        return loaded;
    }

    private PluginLoader(List<Path> named, PluginFiles files) throws IOException {
        for (Path jar : files.jars()) {
            origins.put(jar.toRealPath(), jar);
        }
        Map<Path, SourcePlugin> compiled = new LinkedHashMap<>();
        for (Path source : files.sources()) {
            SourcePlugin plugin = SourcePlugin.of(source, files.jars());
            compiled.put(source, plugin);
            origins.put(plugin.jar().toRealPath(), source);
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : origins.keySet()) {
            urls.add(jar.toUri().toURL());
        }
        loader = new URLClassLoader("plug-ins", urls.toArray(URL[]::new), PluginLoader.class.getClassLoader());
        try {
            addServices(named);
            for (Map.Entry<Path, SourcePlugin> source : compiled.entrySet()) {
                addSource(source.getKey(), source.getValue().classes());
            }
        } catch (ServiceConfigurationError | LinkageError | ReflectiveOperationException e) {
            throw new BadInputException(
                    "cannot load the plug-ins " + named + ": " + e + (e.getCause() == null ? "" : ": " + e.getCause()),
                    e);
        }
    }

    /** The plug-ins' modules. Each binding has its plug-in's file as its source. */
    List<Module> modules() {
        return modules;
    }

    /** Modules for those rules of the source files that no module has bound. */
    List<Module> rulesMissingFrom(Injector injector) {
        Map<Class<? extends AttachmentRule>, Path> missing = new LinkedHashMap<>(rulesBesideModules);
        for (Binding<RuleType> binding : injector.findBindingsByType(TypeLiteral.get(RuleType.class))) {
            missing.remove(binding.getProvider().get().ruleClass());
        }
        return missing.entrySet().stream()
                .map(rule -> ruleModule(rule.getValue(), rule.getKey()))
                .toList();
    }

    /** The injector of these plug-ins alone, which is made once. */
    synchronized Injector injector(Wiring wiring) throws IOException {
        if (injector == null) {
            injector = wiring.create(this);
        }
        return injector;
    }

    List<Path> jars() {
        return List.copyOf(origins.keySet());
    }

    ClassLoader loader() {
        return loader;
    }

    private void addServices(List<Path> named) throws IOException {
        Set<Path> contributing = new HashSet<>();
        for (ServiceLoader.Provider<Module> provider :
                ServiceLoader.load(Module.class, loader).stream().toList()) {
            // A class of another loader is no plug-in of the user's, and need not know where it came from.
            Path origin = loader.equals(provider.type().getClassLoader())
                    ? origins.get(pathOf(provider.type()
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()))
                    : null;
            if (origin != null) {
                requireUnique(provider.type().getName());
                add(origin, provider.get());
                contributing.add(origin.toRealPath());
                contributing.add(
                        origin.toAbsolutePath().resolve("..").normalize().toRealPath());
            }
        }
        boolean hasSource = named.stream().anyMatch(path -> path.toString().endsWith(".java"));
        for (Path path : named) {
            // Beside a source file, a plain jar may be a library that the source needs.
            if (!hasSource && !contributing.contains(path.toRealPath())) {
                throw new BadInputException("the plug-in " + path + " adds nothing: a jar must name a Guice module in"
                        + " META-INF/services/com.google.inject.Module");
            }
        }
    }

    /** A source file contributes its Guice modules, rules, mechanisms and terms. */
    private void addSource(Path source, List<String> classNames) throws IOException, ReflectiveOperationException {
        List<Module> own = new ArrayList<>();
        List<Class<? extends AttachmentRule>> rules = new ArrayList<>();
        List<Module> parts = new ArrayList<>();
        for (String name : classNames) {
            requireUnique(name);
            Class<?> type = Class.forName(name, false, loader);
            if (Module.class.isAssignableFrom(type)
                    && !Modifier.isAbstract(type.getModifiers())
                    && !type.isAnonymousClass()) {
                Constructor<? extends Module> constructor =
                        type.asSubclass(Module.class).getDeclaredConstructor();
                constructor.setAccessible(true);
                own.add(constructor.newInstance());
            } else if (type.isAnnotationPresent(Rule.class)) {
                if (AttachmentRule.class.isAssignableFrom(type)) {
                    rules.add(type.asSubclass(AttachmentRule.class));
                } else if (Mechanism.class.isAssignableFrom(type)) {
                    parts.add(binder -> HistoryModule.bindMechanism(binder, type.asSubclass(Mechanism.class)));
                } else if (Term.class.isAssignableFrom(type)) {
                    parts.add(binder -> HistoryModule.bindTerm(binder, type.asSubclass(Term.class)));
                } else {
                    throw new BadInputException(
                            source + ": " + name + " must implement AttachmentRule, Mechanism or Term");
                }
            }
        }
        if (own.isEmpty() && rules.isEmpty() && parts.isEmpty()) {
            throw new BadInputException(
                    "the plug-in " + source + " adds nothing: it needs a record under @Rule, or a Guice module");
        }
        own.forEach(module -> add(source, module));
        // Guice counts a class that one of those modules has bound too only once.
        parts.forEach(part -> add(source, part));
        for (Class<? extends AttachmentRule> rule : rules) {
            if (own.isEmpty()) {
                modules.add(ruleModule(source, rule));
            } else {
                rulesBesideModules.put(rule, source);
            }
        }
    }

    private static Module ruleModule(Path source, Class<? extends AttachmentRule> rule) {
        return binder -> CoreModule.bindRule(binder.withSource(source), rule);
    }

    private void add(Path origin, Module module) {
        modules.add(binder -> binder.withSource(origin).install(module));
    }

    /** One loader would silently take the first of two classes with the same name. */
    void requireUnique(String className) throws IOException {
        List<Path> holders = new ArrayList<>();
        for (Map.Entry<Path, Path> origin : origins.entrySet()) {
            try (JarFile jar = new JarFile(origin.getKey().toFile())) {
                if (jar.getEntry(className.replace('.', '/') + ".class") != null) {
                    holders.add(origin.getValue());
                }
            }
        }
        if (holders.size() > 1) {
            throw new BadInputException("the class " + className + " is in both " + holders.get(0) + " and "
                    + holders.get(1) + "; rename one, or load only one");
        }
    }

    static Path pathOf(URL file) {
        try {
            return Path.of(file.toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
