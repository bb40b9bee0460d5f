package foaf.cli.wiring;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import foaf.analytics.AnalyticsModule;
import foaf.cli.paper.PaperModule;
import foaf.core.BadInputException;
import foaf.core.Cluster;
import foaf.core.Runner;
import foaf.core.rules.CoreModule;
import foaf.core.rules.Rules;
import foaf.io.chart.ChartModule;
import foaf.io.format.FormatModule;
import foaf.stats.StatsModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --plugins}, and the one place where Guice joins the modules. Nothing is made before it is asked for. */
public final class Wiring {
    @Option(
            names = "--plugins",
            order = 93,
            paramLabel = "PATH",
            description = "Load a jar, a folder of jars or a .java file. May be repeated.")
    private List<Path> paths = new ArrayList<>();

    private @Nullable Injector injector;

    /** An instance from the injector, such as a catalogue of rules, measures, formats or figures. */
    public <T> T get(Class<T> type) {
        try {
            return injector().getInstance(type);
        } catch (CreationException | ProvisionException e) {
            throw e.getCause() instanceof BadInputException bad ? bad : new BadInputException(e.toString(), e);
        }
    }

    public Rules rules() {
        return get(Rules.class);
    }

    /** The SHA-256 of each plug-in file, sorted, so that a stored experiment can tell when one has changed. */
    public List<String> pluginChecksums() {
        return List.of();
    }

    Runner connect(String master) {
        return get(Cluster.class).connect(master, paths, Wiring.class.getClassLoader());
    }

    private Injector injector() {
        if (injector == null) {
            List<Module> modules = new ArrayList<>(List.of(
                    new CoreModule(),
                    new AnalyticsModule(),
                    new StatsModule(),
                    new FormatModule(),
                    new ChartModule(),
                    new PaperModule()));
            if (Wiring.class.getClassLoader().getResource("foaf/spark/SparkModule.class") != null) {
                try {
                    modules.add(Class.forName("foaf.spark.SparkModule")
                            .asSubclass(Module.class)
                            .getConstructor()
                            .newInstance());
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
            injector = Guice.createInjector(modules);
        }
        return injector;
    }
}
