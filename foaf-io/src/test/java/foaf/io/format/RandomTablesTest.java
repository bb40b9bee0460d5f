package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.parts;
import static foaf.io.format.InMemoryFiles.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** {@code -Dfoaf.trials=20000} searches for longer, and {@code -Dfoaf.seed} elsewhere. */
class RandomTablesTest {
    enum ReadingOutcome {
        RIGHT,
        /** The message advises an option that gives the right network. */
        REFUSED,
        /** The wrong network, with a note that advises an option that gives the right one. */
        MISREAD_WITH_ADVICE,
        REFUSED_WITH_NO_WAY_OUT,
        MISREAD_SILENTLY
    }

    static ReadingOutcome outcome(RandomTable table) {
        byte[] file = table.text().getBytes(UTF_8);
        Predicate<LoadedNetwork> right = loaded -> parts(loaded.network()).equals(table.edges());
        try {
            LoadedNetwork loaded = read(file, "table", DETECT);
            if (right.test(loaded)) {
                return ReadingOutcome.RIGHT;
            }
            boolean advised =
                    AdvisedOptions.leadsTo(right, file, "table", loaded.notes().toString(), DETECT, 2);
            return advised ? ReadingOutcome.MISREAD_WITH_ADVICE : ReadingOutcome.MISREAD_SILENTLY;
        } catch (BadInputException e) {
            boolean advised = AdvisedOptions.leadsTo(right, file, "table", e.getMessage(), DETECT, 2);
            return advised ? ReadingOutcome.REFUSED : ReadingOutcome.REFUSED_WITH_NO_WAY_OUT;
        }
    }

    @Test
    void noLayoutIsMisreadSilently() {
        int trials = Integer.getInteger("foaf.trials", 600);
        Random random = new Random(Long.getLong("foaf.seed", 1));
        Map<ReadingOutcome, List<String>> found = new EnumMap<>(ReadingOutcome.class);
        Arrays.stream(ReadingOutcome.values()).forEach(outcome -> found.put(outcome, new ArrayList<>()));
        for (int trial = 0; trial < trials; trial++) {
            RandomTable table = RandomTable.of(random);
            found.get(outcome(table)).add(trial + " " + table.description());
        }
        found.forEach((outcome, tables) -> System.out.println(outcome + ": " + tables.size() + " of " + trials));
        assertThat(found.get(ReadingOutcome.MISREAD_SILENTLY)).isEmpty();
        assertThat(found.get(ReadingOutcome.REFUSED_WITH_NO_WAY_OUT)).isEmpty();
        // Refusing or doubting everything would pass the checks above.
        assertThat(found.get(ReadingOutcome.RIGHT)).hasSizeGreaterThan(trials * 4 / 5);
    }
}
