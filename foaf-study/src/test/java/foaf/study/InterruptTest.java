package foaf.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.analytics.Closure;
import foaf.analytics.Theory;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import foaf.io.format.Formats;
import foaf.io.format.ReadOptions;
import foaf.stats.Measurements;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InterruptTest {
    static Stream<Named<ThrowingCallable>> jobs() {
        Friend rule = new Friend(0.5, 2);
        Network network = Growth.of(rule).grow(20_000);
        Formats formats = Formats.builtIn();
        byte[] file = "1 2\n".repeat(100_000).getBytes(StandardCharsets.UTF_8);
        return Stream.of(
                Named.of("grow", () -> Growth.of(rule).grow(20_000)),
                Named.of(
                        "measure",
                        () -> Measurements.of(network, Runner.local(1)).degrees()),
                Named.of("read", () -> formats.read(new ByteArrayInputStream(file), "a.txt", ReadOptions.detect())),
                Named.of("write", () -> formats.write(network, OutputStream.nullOutputStream(), formats.named("gml"))),
                Named.of("theory", () -> Theory.of(new Friend(0.5, Count.ALL)).degrees(100_000)),
                Named.of("pairs", () -> Theory.of(rule).closure(Closure.PAIR).stationary()),
                Named.of("exact", () -> ExactReport.of(Growth.of(rule), 7)),
                Named.of(
                        "fit",
                        () -> FitRequest.of(network).run(List.of(Rules.builtIn().split("friend:nq=2")))));
    }

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void longWorkEndsAndTheThreadStaysInterrupted(ThrowingCallable job) {
        Thread.currentThread().interrupt();
        assertThatThrownBy(job).isInstanceOf(CancellationException.class);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
    }
}
