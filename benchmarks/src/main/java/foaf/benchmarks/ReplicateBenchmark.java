package foaf.benchmarks;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.rules.Friend;
import foaf.stats.Measurements;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One replicate of 1000 vertices. Each is a new network, since a repeated one would train the branch predictor. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class ReplicateBenchmark {
    private final Growth growth = Growth.of(new Friend(1, 2));
    private long run;

    @Benchmark
    public Network grow() {
        return growth.run(run++).grow(1000);
    }

    @Benchmark
    public long growAndCountTriangles() {
        return Measurements.of(grow()).triangles();
    }

    @Benchmark
    public Measurements growAndMeasureAll() {
        return Measurements.of(grow()).measureAll();
    }
}
