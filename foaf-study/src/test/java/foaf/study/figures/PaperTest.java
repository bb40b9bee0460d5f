package foaf.study.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure;
import foaf.io.chart.Figures;
import foaf.stats.Measurements;
import foaf.study.Monitor;
import foaf.study.Paper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperTest {
    @TempDir
    Path folder;

    private record Outside(String name, String table) implements Figure {
        @Override
        public Content make(long seed, Runner runner) {
            return Content.of(Chart.of(Axis.linear("x"), Axis.linear("y")), "<b>mine</b>")
                    .table(table, new Table("seed").add(seed));
        }
    }

    private void write(Figure... figures) throws IOException {
        new Paper(new Figures(Set.of(figures)))
                .only(Stream.of(figures).map(Figure::name).toList())
                .seed(7)
                .write(folder, Runner.local(1), Monitor.SILENT);
    }

    @Test
    void aPlugInFigureGetsItsFilesAndItsOwnSection() throws IOException {
        write(new Outside("mine", "part"));
        assertThat(folder.resolve("mine-part.csv")).hasContent("seed\n7");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Figures from plug-ins", "&lt;b&gt;mine")
                .doesNotContain("Beyond the paper");
    }

    @Test
    void noFigureWritesOutsideTheFolderOrOverAnother() {
        assertThatThrownBy(() -> write(new Outside("../up", "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'../up'");
        assertThatThrownBy(() -> write(new Outside("mine", "/../up")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("figure mine", "'/../up'");
        assertThatThrownBy(() -> write(new Outside("a", "b"), new Outside("a-b", "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a-b.csv");
    }

    @Test
    void figure3TakesEachTargetAsItWasBeforeTheStep() {
        int n = 200;
        Growth growth = Growth.of(new Friend(1, 2));
        List<Integer> targets = new ArrayList<>();
        growth.grow(n, (before, links) -> targets.add(links[0]));
        long[] chosen = new long[n];
        double[] triangles = new double[n];
        for (int size = 4; size < n; size++) {
            // A smaller size gives the start of the same network, and the measures count triangles in another way.
            Network before = growth.grow(size);
            int target = targets.get(size - 4);
            chosen[before.degree(target)]++;
            triangles[before.degree(target)] += (double) Measurements.of(before).trianglesThrough(target);
        }
        Table table = TargetFigure.observe(growth, n);
        assertThat(table.rows()).isNotEmpty().allSatisfy(row -> {
            int k = (Integer) row.get(0);
            assertThat(row.subList(1, 3)).containsExactly(chosen[k], triangles[k] / (double) chosen[k]);
        });
    }
}
