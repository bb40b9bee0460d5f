package foaf.stats.history;

import foaf.core.History;
import foaf.core.HistoryBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** The definitions of the mechanisms on sets and loops, with none of the code under test, to score and to simulate. */
final class PlainHistories {
    private final List<Set<Integer>> friends = new ArrayList<>();
    private final List<Integer> lastEvents = new ArrayList<>();
    private int event;

    /** The chance of each existing vertex, under a mechanism written as a name or as degree:alpha=A. */
    double[] chances(String mechanism, int actor) {
        Set<Integer> own = actor < friends.size() ? friends.get(actor) : Set.of();
        double[] weights = new double[friends.size()];
        if (mechanism.equals("walk") || mechanism.equals("common")) {
            for (int friend : own) {
                for (int vertex : friends.get(friend)) {
                    weights[vertex] +=
                            mechanism.equals("walk") ? 1.0 / friends.get(friend).size() : 1;
                }
            }
        } else if (mechanism.startsWith("degree")) {
            double alpha = mechanism.equals("degree")
                    ? 1
                    : Double.parseDouble(mechanism.split("=")[1]);
            Arrays.setAll(weights, vertex -> Math.pow(friends.get(vertex).size(), alpha));
        } else {
            boolean recent = mechanism.equals("recent");
            Arrays.setAll(weights, vertex -> recent ? 1.0 / (event - lastEvents.get(vertex)) : 1);
        }
        own.forEach(friend -> weights[friend] = 0);
        if (actor < weights.length) {
            weights[actor] = 0;
        }
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        for (int vertex = 0; vertex < weights.length; vertex++) {
            weights[vertex] /= total;
        }
        return total == 0 ? chances("uniform", actor) : weights;
    }

    void link(int source, int target) {
        for (int[] ends : new int[][] {{source, target}, {target, source}}) {
            while (ends[0] >= friends.size()) {
                friends.add(new LinkedHashSet<>());
                lastEvents.add(0);
            }
            friends.get(ends[0]).add(ends[1]);
            lastEvents.set(ends[0], event);
        }
        event++;
    }

    /** The probability of each choice of a history. */
    static double[] probabilities(History history, String mechanism) {
        PlainHistories plain = new PlainHistories();
        List<Double> found = new ArrayList<>();
        for (int event = 0; event < history.events(); event++) {
            int source = history.source(event);
            int target = history.target(event);
            if (target < plain.friends.size()) {
                found.add(plain.chances(mechanism, source)[target]);
            } else if (source < plain.friends.size()) {
                found.add(plain.chances(mechanism, target)[source]);
            }
            plain.link(source, target);
        }
        return found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static History simulate(long seed, int events, double newcomers, List<String> mechanisms, double... weights) {
        return simulate(seed, events, newcomers, mechanisms, event -> weights);
    }

    /** Each actor is new with a given chance, and otherwise a uniform old vertex. */
    static History simulate(
            long seed, int events, double newcomers, List<String> mechanisms, IntFunction<double[]> weights) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainHistories plain = new PlainHistories();
        HistoryBuilder builder = new HistoryBuilder().add(0, 1, 0);
        plain.link(0, 1);
        while (plain.event < events) {
            int size = plain.friends.size();
            int actor = random.nextDouble() < newcomers ? size : random.nextInt(size);
            if (actor == size || plain.friends.get(actor).size() < size - 1) {
                String mechanism = mechanisms.get(pick(weights.apply(plain.event), random));
                int chosen = pick(plain.chances(mechanism, actor), random);
                builder.add(actor, chosen, plain.event);
                plain.link(actor, chosen);
            }
        }
        return builder.build();
    }

    private static int pick(double[] chances, SplittableRandom random) {
        double left = random.nextDouble();
        int last = -1;
        for (int i = 0; i < chances.length && left >= 0; i++) {
            last = chances[i] > 0 ? i : last;
            left -= chances[i];
        }
        return last;
    }

    static List<MechanismFamily> parse(String... texts) {
        return Arrays.stream(texts).map(Mechanisms.builtIn()::parse).toList();
    }

    /** A history of the given ends, at the times 0, 1, 2 and so on. */
    static History of(int... ends) {
        HistoryBuilder builder = new HistoryBuilder();
        for (int at = 0; at < ends.length; at += 2) {
            builder.add(ends[at], ends[at + 1], at / 2.0);
        }
        return builder.build();
    }
}
