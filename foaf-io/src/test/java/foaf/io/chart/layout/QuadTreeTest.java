package foaf.io.chart.layout;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Draws;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadTreeTest {
    @ParameterizedTest
    @CsvSource({"100, 1e-12", "2000, 0.02"})
    void theRepulsionIsCloseToTheSumOverAllPairs(int size, double relativeError) {
        Draws draws = Draws.of(1, 0);
        Coordinates points = new Coordinates(size);
        int[] masses = new int[size];
        Arrays.setAll(points.x(), v -> draws.nextDouble());
        Arrays.setAll(points.y(), v -> draws.nextDouble());
        Arrays.setAll(masses, v -> 1 + draws.nextInt(7));
        Coordinates forces = new Coordinates(size);
        new QuadTree(points, masses).addRepulsion(forces, new double[size]);

        double error = 0;
        double total = 0;
        for (int v = 0; v < size; v++) {
            double x = 0;
            double y = 0;
            for (int other = 0; other < size; other++) {
                double dx = points.x()[v] - points.x()[other];
                double dy = points.y()[v] - points.y()[other];
                double push = other == v ? 0 : masses[v] * masses[other] / (dx * dx + dy * dy);
                x += push * dx;
                y += push * dy;
            }
            error += Math.hypot(forces.x()[v] - x, forces.y()[v] - y);
            total += Math.hypot(x, y);
        }
        assertThat(error / total).isLessThan(relativeError);
    }

    @Test
    void verticesAtOnePlaceRepelOnlyTheOthers() {
        Coordinates forces = new Coordinates(3);
        new QuadTree(new Coordinates(new double[] {0, 0, 2}, new double[3]), new int[] {1, 1, 1})
                .addRepulsion(forces, new double[3]);
        assertThat(forces.x()).containsExactly(-0.5, -0.5, 1);
    }
}
