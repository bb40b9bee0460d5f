package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** A process that a test has started, with its output in files. Closing it ends it and all that it started. */
record Program(Process process, Path outFile, Path errFile) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("foaf.root")).toAbsolutePath();
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    /** Only a hang should reach this, however busy the machine is. */
    private static final long PATIENCE_MINUTES = 10;

    static Program start(Path folder, Map<String, String> environment, List<?> command) {
        try {
            Path out = Files.createTempFile(folder, "process", ".out");
            Path err = Files.createTempFile(folder, "process", ".err");
            ProcessBuilder builder = new ProcessBuilder(
                            command.stream().map(String::valueOf).toList())
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            // The machine's own Spark settings must not steer the tests.
            builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
            builder.environment().putAll(environment);
            return new Program(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> words(String text) {
        return Arrays.asList(text.split(" "));
    }

    static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String out() {
        return read(outFile);
    }

    String err() {
        return read(errFile);
    }

    /** Waits, while the process lives, until the look finds something. */
    <T> T await(String what, Supplier<Optional<T>> look) {
        long began = System.nanoTime();
        while (true) {
            boolean alive = process.isAlive();
            Optional<T> found = look.get();
            if (found.isPresent()) {
                return found.get();
            }
            if (!alive || System.nanoTime() - began > TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES)) {
                throw new AssertionError("waited in vain for " + what + ", with standard error:\n" + err());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }

    Program exitsWith(int code) {
        try {
            await("the end of the process", () -> Optional.of(process).filter(running -> !running.isAlive()));
        } finally {
            close();
        }
        assertThat(process.exitValue())
                .as("exit code, with standard error:%n%s", err())
                .isEqualTo(code);
        return this;
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
