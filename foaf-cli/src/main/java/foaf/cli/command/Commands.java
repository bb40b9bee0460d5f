package foaf.cli.command;

import com.google.common.collect.Maps;
import com.google.inject.Inject;
import com.google.inject.Injector;
import foaf.cli.support.Console;
import foaf.cli.support.Host;
import foaf.cli.support.Terminal;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.core.StepWatch;
import foaf.core.UndirectedException;
import foaf.stats.ensemble.FailedRunException;
import foaf.study.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Finds the command, runs it, and turns what it throws into a message and an exit code. */
public final class Commands {
    private static final List<Class<? extends FoafCommand>> ALL = List.of(
            ReproduceCommand.class,
            ClaimsCommand.class,
            GrowCommand.class,
            TheoryCommand.class,
            ExactCommand.class,
            CheckCommand.class,
            RulesCommand.class,
            MeasureCommand.class,
            ConvertCommand.class,
            DrawCommand.class,
            TailCommand.class,
            TestCommand.class,
            TrianglesCommand.class,
            FitCommand.class,
            CompareCommand.class,
            HistoryCommand.class,
            KernelCommand.class,
            LearnCommand.class,
            PredictCommand.class,
            SimulateCommand.class,
            MergeCommand.class);

    static {
        // Each of these would be looked up by reflection at every start, and no option uses one.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|net)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    public static int run(Terminal terminal, String... args) {
        return run(terminal, Host.NONE, args);
    }

    /** The same for a program that runs the command inside its own process. */
    public static int run(Terminal terminal, Host host, String... args) {
        try {
            return dispatch(terminal, host, args);
        } catch (ParameterException e) {
            String name = e.getCommandLine().getCommandName();
            return refuse(terminal, UsageHints.explain(e, args) + "\nSee '" + name + " --help'.");
        } catch (FailedRunException e) {
            return refuse(
                    terminal,
                    e.reason() + ", in the run " + e.model() + " -n " + e.vertices() + " --seed " + e.seed() + " --run "
                            + e.run());
        } catch (UndirectedException e) {
            return refuse(terminal, e.getMessage() + "; give --directed");
        } catch (BadInputException e) {
            return refuse(terminal, String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            return fail(terminal, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            return fail(terminal, e);
        } catch (OutOfMemoryError e) {
            return refuse(
                    terminal,
                    "this does not fit in the heap of " + Runtime.getRuntime().maxMemory() / 1_000_000
                            + " MB; ask for less, or raise the heap with "
                            + System.getProperty("foaf.heap.option", "-Xmx in JAVA_OPTS"));
        }
    }

    @SuppressWarnings("try")
    private static int dispatch(Terminal terminal, Host host, String... args) throws IOException {
        if (args.length == 0) {
            terminal.printError(overview());
            return FoafCommand.REFUSED;
        }
        if (List.of("-h", "--help", "help").contains(args[0])) {
            return args.length > 1 ? dispatch(terminal, host, args[1], "--help") : print(terminal, overview());
        }
        if (List.of("-V", "--version").contains(args[0])) {
            return print(terminal, "foaf " + Version.current() + "\n");
        }
        Class<? extends FoafCommand> type = find(args[0]);
        // Only the chosen command is given to picocli, which keeps start-up short.
        CommandLine line = new CommandLine(type)
                .setCommandName("foaf " + args[0])
                .setExpandAtFiles(false)
                .registerConverter(Path.class, name -> path(name, host))
                .registerConverter(long.class, new CountConverter())
                .registerConverter(Long.class, new CountConverter())
                .setCaseInsensitiveEnumValuesAllowed(true);
        if (line.parseArgs(Arrays.copyOfRange(args, 1, args.length)).isUsageHelpRequested()) {
            return print(terminal, line.getUsageMessage(CommandLine.Help.Ansi.OFF));
        }
        FoafCommand command = line.getCommand();
        try (Console console = command.consoleOn(terminal, host);
                StepWatch watch = StepWatch.open(console::note)) {
            OutputNames.check(line.getCommandSpec(), console);
            new Wiring(command.plugins(), host.measures()).inject(new CommandParts(line.getCommandSpec()));
            return command.run(console);
        }
    }

    /** A command and its mixins, which one injector must supply, since loading the plug-ins is costly. */
    private record CommandParts(CommandSpec spec) {
        @Inject
        void supplyFrom(Injector injector) {
            injector.injectMembers(spec.userObject());
            spec.mixins().values().forEach(mixin -> new CommandParts(mixin).supplyFrom(injector));
        }
    }

    private static Path path(String name, Host host) {
        try {
            return host.resolve(name);
        } catch (BadInputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    /** The names of a command's flags, and whether each takes a value. */
    public static Map<String, Boolean> flags(String command) {
        return Maps.transformValues(
                new CommandLine(find(command)).getCommandSpec().optionsMap(),
                option -> option.arity().max() > 0);
    }

    private static Class<? extends FoafCommand> find(String name) {
        for (Class<? extends FoafCommand> type : ALL) {
            if (type.getAnnotation(Command.class).name().equals(name)) {
                return type;
            }
        }
        throw new BadInputException(UsageHints.noSuchCommand(
                name, ALL.stream().map(type -> type.getAnnotation(Command.class).name())));
    }

    private static String overview() {
        StringBuilder text = new StringBuilder("Usage: foaf COMMAND [OPTIONS]\n")
                .append("Grow, solve, measure and fit 'friend of a friend' networks.\n\nCommands:\n");
        for (Class<? extends FoafCommand> type : ALL) {
            Command command = type.getAnnotation(Command.class);
            text.append(String.format("  %-10s %s", command.name(), command.header()[0]))
                    .append('\n');
        }
        return text.append("\nExample:\n  foaf grow friend:q=0.3,nq=all -n 1e5 --measure\n\n")
                .append("See 'foaf COMMAND --help' for one command, and 'foaf --version' for the version.\n")
                .toString();
    }

    private static int print(Terminal terminal, String text) throws IOException {
        terminal.out().write(text.getBytes(StandardCharsets.UTF_8));
        terminal.out().flush();
        return FoafCommand.DONE;
    }

    private static int fail(Terminal terminal, IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            return refuse(terminal, missing.getFile() + ": no such file");
        }
        if (failure instanceof AccessDeniedException denied) {
            return refuse(terminal, denied.getFile() + ": permission denied");
        }
        String message = String.valueOf(failure.getMessage());
        // The reader of a pipe, such as head, has all it wants.
        return message.endsWith("Broken pipe") ? FoafCommand.FAILED : fail(terminal, FoafCommand.FAILED, message);
    }

    private static int refuse(Terminal terminal, String message) {
        return fail(terminal, FoafCommand.REFUSED, message);
    }

    private static int fail(Terminal terminal, int code, String message) {
        terminal.printError("foaf: " + message + "\n");
        return code;
    }
}
