package foaf.cli.wiring;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.Message;
import foaf.analytics.AnalyticsModule;
import foaf.cli.paper.PaperModule;
import foaf.core.BadInputException;
import foaf.core.Cluster;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.rules.CoreModule;
import foaf.core.rules.Rules;
import foaf.io.chart.ChartModule;
import foaf.io.chart.Figure;
import foaf.io.format.FormatModule;
import foaf.io.format.Formats;
import foaf.io.format.NetworkFormat;
import foaf.stats.Measure;
import foaf.stats.StatsModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --plugins}, and the one place where Guice joins the modules. */
public final class Wiring {
    private static final String SPARK_MODULE = "foaf.spark.SparkModule";

    @Option(
            names = "--plugins",
            order = 93,
            paramLabel = "PATH",
            description = "Load a jar, a folder of jars or a .java file. May be repeated.")
    private List<Path> paths = new ArrayList<>();

    private @Nullable Injector injector;
    private @Nullable Plugins plugins;

    /** The injector without plug-ins, made by whichever thread asks first. */
    private static final class BuiltIn {
        static final Injector INJECTOR = Guice.createInjector(builtInModules());
    }

    /** Starts Guice on another core while the command line is being parsed. */
    public static void warmUp() {
        Thread thread = new Thread(() -> BuiltIn.INJECTOR.getInstance(Rules.class), "foaf-wiring");
        thread.setDaemon(true);
        thread.start();
    }

    /** An instance from the injector, such as a catalogue of rules, measures, formats or figures. */
    public <T> T get(Class<T> type) {
        try {
            return injector().getInstance(type);
        } catch (CreationException e) {
            throw explain(e.getErrorMessages());
        } catch (ProvisionException e) {
            throw explain(e.getErrorMessages());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Rules rules() {
        return get(Rules.class);
    }

    /** The SHA-256 of each plug-in file, sorted, so that a stored experiment can tell when one has changed. */
    public List<String> pluginChecksums() {
        try {
            return PluginFiles.of(paths).checksums();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Runner connect(String master) {
        try {
            Module spark = Class.forName(SPARK_MODULE)
                    .asSubclass(Module.class)
                    .getConstructor()
                    .newInstance();
            Cluster cluster = get(Injector.class).createChildInjector(spark).getInstance(Cluster.class);
            return plugins == null
                    ? cluster.connect(master, List.of(), Wiring.class.getClassLoader())
                    : cluster.connect(master, plugins.jars(), plugins.loader());
        } catch (ReflectiveOperationException e) {
            throw new BadInputException(
                    "this package has no Spark; run ./foaf from the source tree, or give foaf-spark's jar to"
                            + " spark-submit",
                    e);
        }
    }

    private Injector injector() throws IOException {
        if (injector == null) {
            injector = paths.isEmpty() ? BuiltIn.INJECTOR : withPlugins(builtInModules());
        }
        return injector;
    }

    private static List<Module> builtInModules() {
        return new ArrayList<>(List.of(
                new CoreModule(),
                new AnalyticsModule(),
                new StatsModule(),
                new FormatModule(),
                new ChartModule(),
                new PaperModule()));
    }

    private Injector withPlugins(List<Module> modules) throws IOException {
        Plugins loaded = new Plugins(paths, PluginFiles.of(paths));
        plugins = loaded;
        // Waits for the warm-up, since two threads that load Guice's classes at once could deadlock.
        Objects.requireNonNull(BuiltIn.INJECTOR);
        modules.addAll(loaded.modules());
        try {
            Injector joined = join(modules);
            List<Module> unbound = loaded.rulesMissingFrom(joined);
            if (!unbound.isEmpty()) {
                modules.addAll(unbound);
                joined = join(modules);
            }
            NameClashes.refuse(joined, RuleType.class, "rules", RuleType::name);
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
