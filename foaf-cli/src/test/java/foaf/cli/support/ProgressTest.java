package foaf.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.study.Monitor;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void showsTheTimeLeftNowAndThenAndWipesItself() {
        List<String> drawn = new ArrayList<>();
        long[] nanos = {0};
        try (Progress progress = new Progress(drawn::add, "runs", 4000, () -> nanos[0])) {
            progress.update(1);
            nanos[0] = 30_000_000_000L;
            progress.update(1000);
            progress.update(1001);
        }
        assertThat(drawn).map(String::strip).containsExactly("1,000 of 4,000 runs, about 0:01:30 left", "");
    }

    @Test
    void aShareIsShownAsAPercentage() {
        List<String> drawn = new ArrayList<>();
        long[] nanos = {0};
        try (Progress progress = new Progress(drawn::add, Monitor.PERCENT, 100, () -> nanos[0])) {
            nanos[0] = 10_000_000_000L;
            progress.update(20);
        }
        assertThat(drawn).map(String::strip).containsExactly("20% done, about 0:00:40 left", "");
    }
}
