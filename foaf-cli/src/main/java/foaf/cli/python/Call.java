package foaf.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.cli.command.Commands;
import foaf.cli.support.Host;
import foaf.cli.support.PathNames;
import foaf.cli.support.Terminal;
import foaf.stats.Measure;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One command, on a thread of its own. Python polls it, and so stays free to show progress and to hear Ctrl-C. Going
 * through the commands gives Python their defaults, checks and messages.
 */
public final class Call implements Host {
    private final String folder;
    private final Map<String, Object> provided = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final List<Object> results = new CopyOnWriteArrayList<>();
    private final Queue<String> notes = new ConcurrentLinkedQueue<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Thread thread = new Thread(this::run, "foaf-call");
    private String[] arguments = {};
    private final List<Measure> measures = new ArrayList<>();
    private final List<String> checksums = new ArrayList<>();
    private @Nullable PythonFunction rule;
    private volatile @Nullable CallStage stage;
    private volatile int exitCode;
    private volatile @Nullable Throwable crash;

    /** How far the current stage of the work has got. */
    public record CallStage(String unit, long done, long total) {}

    /** A call whose relative paths start from this folder. */
    public Call(String folder) {
        this.folder = folder;
    }

    /** Lets an argument stand for an object, which reports call by a name. */
    public void provide(String argument, Object value, String name) {
        provided.put(argument, value);
        names.put(argument, name);
    }

    /** Lets a name stand for a rule that is a {@link PythonFunction}. */
    public void provideRule(String name, Function<Object, Object> function) {
        rule = new PythonFunction(name, function);
        provide(name, rule, name);
    }

    public void provideMeasure(String name, Function<Object, Object> function, String checksum) {
        measures.add(new PythonFunction(name, function));
        checksums.add(checksum);
    }

    @Override
    public List<Measure> measures() {
        return measures;
    }

    @Override
    public List<String> checksums() {
        return checksums;
    }

    public void start(String[] arguments) {
        this.arguments = arguments;
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try {
            exitCode = Commands.run(new Terminal(InputStream.nullInputStream(), out, err, false), this, arguments);
        } catch (RuntimeException | Error e) {
            crash = e;
        }
    }

    public boolean await(long milliseconds) throws InterruptedException {
        thread.join(milliseconds);
        return !thread.isAlive();
    }

    public void cancel() {
        thread.interrupt();
    }

    public @Nullable CallStage stage() {
        return stage;
    }

    public @Nullable String nextNote() {
        return notes.poll();
    }

    public int exitCode() {
        return exitCode;
    }

    /** What the command threw and could not explain, if anything. */
    public @Nullable Throwable crash() {
        return crash;
    }

    /** Standard output, in UTF-8. */
    public byte[] out() {
        return named(out.toString(UTF_8)).getBytes(UTF_8);
    }

    public String err() {
        return named(err.toString(UTF_8));
    }

    /** The text that the command would print without {@code --json}. */
    public String text() {
        return named(Objects.requireNonNullElse(result(String.class), ""));
    }

    /** The report or network that the command made, if it made one. */
    public @Nullable Object result() {
        return results.stream()
                .filter(result -> !(result instanceof String || result instanceof Supplier))
                .findFirst()
                .orElse(null);
    }

    public <T> @Nullable T result(Class<T> type) {
        return results.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    private String named(String text) {
        return rule == null ? text : rule.withOwnName(text);
    }

    @Override
    public <T> Optional<T> provided(Object argument, Class<T> type) {
        return Optional.ofNullable(provided.get(argument.toString()))
                .filter(type::isInstance)
                .map(type::cast);
    }

    @Override
    public Optional<String> nameOf(Object argument) {
        return Optional.ofNullable(names.get(argument.toString()));
    }

    @Override
    public void keep(Object result) {
        results.add(result);
    }

    @Override
    public Path resolve(String argument) {
        return provided.containsKey(argument) ? Path.of(argument) : PathNames.resolve(folder, argument);
    }

    @Override
    public void note(String text) {
        notes.add(named(text));
    }

    @Override
    public void progress(String unit, long done, long total) {
        stage = new CallStage(unit, done, total);
    }
}
