package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A small seeded part of what {@code .ci/fuzz} does. */
class FuzzIT {
    private static final int MUTANTS = 300;

    static List<String> targets() {
        return FuzzTarget.NAMES;
    }

    @ParameterizedTest
    @MethodSource("targets")
    void aParserAcceptsOrRefusesButNeverCrashes(String name, @TempDir Path folder) throws IOException {
        FuzzTarget target = FuzzTarget.named(name, folder);
        Random random = new Random(1);
        Set<Boolean> outcomes = new HashSet<>();
        for (int i = 0; i < MUTANTS; i++) {
            byte[] seed = target.seeds().get(i % target.seeds().size());
            outcomes.add(target.accepts(i < target.seeds().size() ? seed : mutant(seed, random)));
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    /** Cuts out or repeats a stretch, and puts a few bytes in its place. */
    private static byte[] mutant(byte[] seed, Random random) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int from = random.nextInt(seed.length);
        out.write(seed, 0, from);
        for (int added = random.nextInt(3); added > 0; added--) {
            out.write(random.nextBoolean() ? random.nextInt(256) : seed[random.nextInt(seed.length)]);
        }
        int resume = random.nextBoolean() ? from : random.nextInt(seed.length + 1);
        out.write(seed, resume, seed.length - resume);
        return out.toByteArray();
    }
}
