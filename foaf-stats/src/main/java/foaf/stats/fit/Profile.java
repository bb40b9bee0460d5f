package foaf.stats.fit;

import foaf.core.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The least distance that each combination of whole numbers can reach, under one metric. It spreads in waves from the best
 * combination, and from the outermost of those that are nearly as good.
 */
final class Profile {
    private static final int MOST_STEPS = 8;

    private final List<Parameter> wholes;
    private final Simulator simulator;
    private final int runs;
    private final double tolerance;
    private final Map<List<Integer>, Descent> descents = new LinkedHashMap<>();
    private boolean complete;

    /** A combination is plausible if its distance is within {@code tolerance} of the best. */
    Profile(List<Parameter> wholes, Simulator simulator, int runs, double tolerance) {
        this.wholes = wholes;
        this.simulator = simulator;
        this.runs = runs;
        this.tolerance = tolerance;
    }

    /** Descends from the starts and then from their neighbours, which {@code begin} makes from a parent. */
    void explore(List<Descent> starts, BiFunction<List<Integer>, Descent, Descent> begin, BooleanSupplier affordable) {
        List<Descent> wave = starts;
        do {
            wave.forEach(descent -> descents.put(descent.point().wholes(), descent));
            complete = descend(wave, affordable);
            Map<List<Integer>, Descent> next = new LinkedHashMap<>();
            for (Descent parent : frontier()) {
                neighbours(parent.point().wholes()).stream()
                        .filter(neighbour -> !descents.containsKey(neighbour))
                        .forEach(neighbour -> next.computeIfAbsent(neighbour, key -> begin.apply(key, parent)));
            }
            wave = List.copyOf(next.values());
        } while (!wave.isEmpty() && affordable.getAsBoolean());
        complete &= wave.isEmpty();
    }

    /** Steps all descents side by side. Past the budget only the best goes on. Returns whether none was cut short. */
    private boolean descend(List<Descent> wave, BooleanSupplier affordable) {
        boolean uncut = true;
        List<Descent> active = wave;
        for (int step = 0; !active.isEmpty(); step++) {
            simulator.prepare(active.stream().map(Descent::trial).toList(), runs);
            active.forEach(Descent::judge);
            active = step < MOST_STEPS ? unfinished(active) : List.of();
            Descent best = best();
            if (!affordable.getAsBoolean()) {
                uncut &= active.stream().allMatch(best::equals);
                active = active.stream().filter(best::equals).toList();
            }
            simulator.prepare(
                    active.stream().flatMap(one -> one.probes().stream()).toList(), runs);
            active.forEach(descent -> descent.propose(best.distance() + tolerance));
            active = unfinished(active);
        }
        return uncut;
    }

    private static List<Descent> unfinished(List<Descent> descents) {
        return descents.stream().filter(descent -> !descent.isFinished()).toList();
    }

    /** The best, and for each whole number the best of the plausible with its least and its greatest value. */
    private List<Descent> frontier() {
        List<Descent> plausible = plausible();
        List<Descent> frontier = new ArrayList<>(plausible.stream().limit(1).toList());
        for (int i = 0; i < wholes.size(); i++) {
            int whole = i;
            Comparator<Descent> byValue =
                    Comparator.comparing(descent -> descent.point().wholes().get(whole));
            plausible.stream().min(byValue).ifPresent(frontier::add);
            plausible.stream().min(byValue.reversed()).ifPresent(frontier::add);
        }
        return frontier;
    }

    /** Short and long moves in each number, and trades of one for another. None more than doubles a starting graph. */
    private List<List<Integer>> neighbours(List<Integer> from) {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int i = 0; i < from.size(); i++) {
            long size = Math.abs((long) from.get(i));
            for (long move : new long[] {1, -1, size / 4, -size / 4, size, -size / 2}) {
                neighbours.add(moved(from, i, move));
            }
            int raised = i;
            IntStream.range(0, from.size())
                    .filter(lowered -> lowered != raised)
                    .forEach(lowered -> neighbours.add(moved(moved(from, raised, 1), lowered, -1)));
        }
        return neighbours;
    }

    private List<Integer> moved(List<Integer> from, int whole, long move) {
        Parameter parameter = wholes.get(whole);
        List<Integer> to = new ArrayList<>(from);
        to.set(whole, (int) Math.max(parameter.min(), Math.min(parameter.max(), (double) (from.get(whole) + move))));
        return List.copyOf(to);
    }

    /** The combinations that can be simulated, best first. */
    List<Descent> ranked() {
        return descents.values().stream()
                .filter(descent -> Double.isFinite(descent.distance()))
                .sorted(Comparator.comparingDouble(Descent::distance))
                .toList();
    }

    Descent best() {
        return ranked().stream().findFirst().orElseThrow(simulator::failure);
    }

    /** The combinations that the data cannot tell from the best, best first. */
    private List<Descent> plausible() {
        return within(tolerance);
    }

    /** The combinations whose distance is at most this much above the least, best first. */
    List<Descent> within(double excess) {
        double limit = best().distance() + excess;
        return ranked().stream().filter(descent -> descent.distance() <= limit).toList();
    }

    /** The plausible points, each with the share of the tolerance that it leaves: from 1 for the best down to 0. */
    Map<Point, Double> rooms() {
        double least = best().distance();
        Map<Point, Double> rooms = new LinkedHashMap<>();
        plausible().forEach(one -> rooms.put(one.point(), Math.max(0, 1 - (one.distance() - least) / tolerance)));
        return rooms;
    }

    /** Whether the search ended of itself, and not for want of budget. */
    boolean isComplete() {
        return complete;
    }
}
