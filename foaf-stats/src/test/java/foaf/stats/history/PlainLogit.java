package foaf.stats.history;

import foaf.core.History;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The definitions of the terms, read off the list of past events, with none of the code under test. */
record PlainLogit(History history, int event) {
    int vertices() {
        return 1
                + IntStream.range(0, event)
                        .map(e -> Math.max(history.source(e), history.target(e)))
                        .max()
                        .orElse(-1);
    }

    int actorOf(int e) {
        int old = new PlainLogit(history, e).vertices();
        return !history.isDirected() && history.target(e) >= old && history.source(e) < old
                ? history.target(e)
                : history.source(e);
    }

    int targetOf(int e) {
        return history.source(e) + history.target(e) - actorOf(e);
    }

    private IntStream eventsOf(int vertex) {
        return IntStream.range(0, event).filter(e -> history.source(e) == vertex || history.target(e) == vertex);
    }

    private int[] friends(int vertex) {
        return eventsOf(vertex)
                .map(e -> history.source(e) + history.target(e) - vertex)
                .distinct()
                .toArray();
    }

    private int edge(int one, int other) {
        return eventsOf(one)
                .filter(e -> history.source(e) + history.target(e) - one == other)
                .findFirst()
                .orElse(-1);
    }

    private boolean points(int from, int to) {
        return history.isDirected()
                ? eventsOf(from).anyMatch(e -> history.source(e) == from && history.target(e) == to)
                : edge(from, to) >= 0;
    }

    List<Integer> candidates(int actor) {
        return IntStream.range(0, vertices())
                .filter(vertex -> vertex != actor && !points(actor, vertex))
                .boxed()
                .toList();
    }

    double term(String name, int actor, int vertex) {
        if (name.contains("*")) {
            return term(name.split("\\*", 2)[0], actor, vertex) * term(name.split("\\*", 2)[1], actor, vertex);
        }
        int[] shared = IntStream.of(friends(vertex))
                .filter(friend -> edge(actor, friend) >= 0)
                .toArray();
        int first = eventsOf(vertex).min().orElseThrow();
        return switch (name) {
            case "degree" -> Math.log(friends(vertex).length);
            case "in-degree" ->
                Math.log1p((double) eventsOf(vertex)
                        .filter(e -> history.target(e) == vertex)
                        .count());
            case "out-degree" ->
                Math.log1p((double) eventsOf(vertex)
                        .filter(e -> history.source(e) == vertex)
                        .count());
            case "acted" ->
                Math.log1p((double)
                        eventsOf(vertex).filter(e -> actorOf(e) == vertex).count());
            case "idle" -> Math.log(event - eventsOf(vertex).max().orElseThrow());
            case "age" -> Math.log(event - first);
            case "since-acted" ->
                Math.log(event
                        - eventsOf(vertex)
                                .filter(e -> actorOf(e) == vertex)
                                .max()
                                .orElse(first));
            case "fitness" -> fitness(vertex);
            case "repeat" -> actorOf(event - 1) == vertex ? 1 : 0;
            case "just-chosen" -> targetOf(event - 1) == vertex ? 1 : 0;
            case "shared" -> Math.min(1, shared.length);
            case "common" -> Math.log(Math.max(1, shared.length));
            case "walk" ->
                shared.length == 0
                        ? 0
                        : Math.log(IntStream.of(shared)
                                .mapToDouble(w -> 1.0 / friends(w).length)
                                .sum());
            case "path-age" ->
                Math.log(event
                        - IntStream.of(shared)
                                .map(w -> Math.max(edge(actor, w), edge(w, vertex)))
                                .max()
                                .orElse(event - 1));
            case "reciprocal" -> points(vertex, actor) ? 1 : 0;
            case "own-degree" -> Math.log1p(friends(actor).length);
            case "new" -> actor == vertices() ? 1 : 0;
            case "chosen" ->
                Math.log1p((double)
                        eventsOf(vertex).filter(e -> targetOf(e) == vertex).count());
            case "since-chosen" ->
                Math.log(event
                        - eventsOf(vertex)
                                .filter(e -> targetOf(e) == vertex)
                                .max()
                                .orElse(first));
            case "same:x" -> trait(actor) == trait(vertex) ? 1 : 0;
            case "value:x" -> trait(vertex);
            case "distance:x" -> Math.abs(trait(actor) - trait(vertex));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private double trait(int vertex) {
        return history.trait("x").value(vertex);
    }

    private double fitness(int vertex) {
        double expected = 0;
        for (int e = eventsOf(vertex).min().orElseThrow() + 1;
                e <= eventsOf(vertex).max().orElseThrow();
                e++) {
            PlainLogit then = new PlainLogit(history, e);
            expected += targetOf(e) < then.vertices()
                    ? (double) then.eventsOf(vertex).count() / (2 * e)
                    : 0;
        }
        return Math.log((VertexActivity.PRIOR
                        + (double) eventsOf(vertex)
                                .filter(e -> targetOf(e) == vertex)
                                .count())
                / (VertexActivity.PRIOR + expected));
    }

    /** The probability of each of some vertices. */
    List<Double> probabilities(Map<String, Double> coefficients, int actor, List<Integer> among) {
        List<Double> weights = new ArrayList<>();
        among.forEach(vertex -> weights.add(Math.exp(coefficients.entrySet().stream()
                .mapToDouble(each -> each.getValue() * term(each.getKey(), actor, vertex))
                .sum())));
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        return weights.stream().map(weight -> weight / total).toList();
    }
}
