package foaf.cli.wiring;

import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.Message;
import foaf.core.BadInputException;
import foaf.core.Declaration;
import foaf.core.RuleType;
import foaf.core.rules.Rules;
import foaf.io.chart.Figure;
import foaf.io.format.Formats;
import foaf.io.format.NetworkFormat;
import foaf.stats.Measure;
import foaf.stats.StatsModule;
import foaf.stats.history.Mechanisms;
import foaf.study.StudyModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The one place where Guice joins the built-in modules and the plug-ins, and supplies a command from them. */
public final class Wiring {
    private final List<Path> paths;
    private final List<Measure> measures;

    public Wiring(List<Path> paths) {
        this(paths, List.of());
    }

    public Wiring(List<Path> paths, List<Measure> measures) {
        this.paths = paths;
        this.measures = measures;
    }

    public static Class<?> load(Path plugin, String name) throws IOException, ClassNotFoundException {
        return PluginLoader.of(List.of(plugin)).loader().loadClass(name);
    }

    /** The injector without plug-ins, made by whichever thread asks first. */
    private static final class BuiltIn {
        static final Injector INJECTOR = Guice.createInjector(new BaseModule(InstalledPlugins.NONE));
    }

    /** What every injector has. This is no record, whose hash code would cost start-up. */
    private static final class BaseModule implements Module {
        private final InstalledPlugins plugins;

        BaseModule(InstalledPlugins plugins) {
            this.plugins = plugins;
        }

        @Override
        public void configure(Binder binder) {
            binder.install(new StudyModule());
            binder.bind(InstalledPlugins.class).toInstance(plugins);
        }
    }

    /** Sets up a JVM that is foaf's own, and starts Guice on another core while the command line is being parsed. */
    public static void warmUp() {
        // Guice's generated classes slow start-up, and make JDK 25 print warnings.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("java.awt.headless", "true");
        Thread thread = new Thread(() -> BuiltIn.INJECTOR.getInstance(Rules.class), "foaf-wiring");
        thread.setDaemon(true);
        thread.start();
    }

    /** Loads the plug-ins, and gives an object all that its fields ask for. */
    public void inject(Object command) throws IOException {
        try {
            (paths.isEmpty() && measures.isEmpty() ? BuiltIn.INJECTOR : withPlugins()).injectMembers(command);
        } catch (CreationException e) {
            throw explain(e.getErrorMessages());
        } catch (ProvisionException e) {
            throw explain(e.getErrorMessages());
        }
    }

    private Injector withPlugins() throws IOException {
        PluginLoader loaded = PluginLoader.of(paths);
        return measures.isEmpty() ? loaded.injector(this) : create(loaded);
    }

    Injector create(PluginLoader loaded) throws IOException {
        // Waits for the warm-up, since two threads that load Guice's classes at once could deadlock.
        Objects.requireNonNull(BuiltIn.INJECTOR);
        List<Module> modules = new ArrayList<>();
        modules.add(new BaseModule(new InstalledPlugins(paths, loaded.jars(), loaded.loader())));
        modules.addAll(loaded.modules());
        measures.forEach(measure ->
                modules.add(binder -> StatsModule.bindMeasure(binder.withSource(Path.of("Python")), measure)));
        try {
            Injector joined = join(modules);
            List<Module> unbound = loaded.rulesMissingFrom(joined);
            if (!unbound.isEmpty()) {
                modules.addAll(unbound);
                joined = join(modules);
            }
            NameClashes.refuse(
                    joined,
                    RuleType.class,
                    "rules",
                    RuleType::name,
                    Rules.builtIn().all());
            NameClashes.refuse(joined, Measure.class, "measures", Measure::name);
            NameClashes.refuse(
                    joined,
                    NetworkFormat.class,
                    "formats",
                    NetworkFormat::name,
                    Formats.builtIn().all());
            NameClashes.refuse(joined, Figure.class, "figures", Figure::name);
            for (RuleType rule : joined.getInstance(Rules.class).all()) {
                loaded.requireUnique(rule.ruleClass().getName());
            }
            for (Declaration<?> mechanism : joined.getInstance(Mechanisms.class).all()) {
                loaded.requireUnique(mechanism.recordClass().getName());
            }
            return joined;
        } catch (LinkageError e) {
            throw new BadInputException(
                    "cannot load the plug-ins " + paths + ": " + e + "; is a library missing from their folder?", e);
        }
    }

    /** Looks for faults before Guice does, since it logs a stack trace for whatever a module throws. */
    private Injector join(List<Module> modules) {
        List<Element> elements = Elements.getElements(modules);
        List<Message> faults = elements.stream()
                .filter(Message.class::isInstance)
                .map(Message.class::cast)
                .toList();
        if (!faults.isEmpty()) {
            throw explain(faults);
        }
        return Guice.createInjector(Elements.getModule(elements));
    }

    private BadInputException explain(Collection<Message> messages) {
        return new BadInputException((paths.isEmpty() ? "" : "in the plug-ins " + paths + ": ")
                + messages.stream()
                        .map(message -> message.getCause() instanceof BadInputException bad
                                ? bad.getMessage()
                                : message.getCause() == null
                                        ? message.getMessage()
                                        : message.getCause().toString())
                        .collect(Collectors.joining("\n")));
    }
}
