package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.cli.Main;
import foaf.io.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the program: in this JVM, which is quick, or through the real launcher. */
final class Foaf {
    static final Path ROOT = Path.of(System.getProperty("foaf.root")).toAbsolutePath();
    /** Public data sets that may lie beside the checkout. Tests that need them are skipped where they are absent. */
    static final Path DATA = ROOT.resolveSibling("shared").resolve("data");

    record Result(int code, String out, String err) {
        Result succeeded() {
            assertThat(code).as("exit code, with standard error:%n%s", err).isZero();
            return this;
        }

        /** Exit 2, with these words and no stack trace. */
        void wasRefused(String... words) {
            assertThat(code).as("exit code, with standard error:%n%s", err).isEqualTo(2);
            assertThat(err).contains(words).doesNotContain("\tat ");
        }

        Map<String, Object> json() {
            return Json.read(succeeded().out());
        }

        /** The value at a path of keys and list indices. */
        Object at(Object... path) {
            Object value = json();
            for (Object part : path) {
                value = part instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(part);
            }
            return value;
        }

        double number(Object... path) {
            return ((Number) at(path)).doubleValue();
        }
    }

    private Foaf() {}

    static Result run(Object... args) {
        return pipe(new byte[0], args);
    }

    static Result pipe(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code =
                Main.run(new ByteArrayInputStream(input), out, err, words(args).toArray(String[]::new));
        return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The real launcher, not yet started, with a folder as its working directory. */
    static ProcessBuilder launcher(Path folder, Object... args) {
        List<String> command = new ArrayList<>(List.of(ROOT.resolve("foaf").toString()));
        command.addAll(words(args));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    static Result launch(Path folder, Object... args) {
        return finish(launcher(folder, args));
    }

    /** Starts any process and waits for its end. */
    static Result finish(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("foaf", ".out");
            Path err = Files.createTempFile("foaf", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(10, TimeUnit.MINUTES))
                        .as("%s ends", builder.command())
                        .isTrue();
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<String> words(Object... args) {
        return Arrays.stream(args)
                .flatMap(arg -> arg instanceof List<?> several ? several.stream() : Stream.of(arg))
                .map(String::valueOf)
                .toList();
    }
}
