package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.core.rules.ModelText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits the candidates of some models and ranks them. A candidate that cannot be fitted does not stop the others. */
final class ModelSelection {
    /** A candidate may be dropped at this many times the least coarse distance: residuals twice as large. */
    private static final double SCREENING_DISTANCE_RATIO = 4;

    /** Its score must also exceed another's by this much, since the coarse distance ignores the held-out statistics. */
    private static final double SCREENING_SCORE_GAP = 10;

    private final FitSettings settings;

    private final List<Candidate> candidates = new ArrayList<>();

    /** For each model, the index just past its last candidate. */
    private final List<Integer> modelEnds = new ArrayList<>();

    /** For each candidate, the fraction of its work that is done. */
    private final double[] done;

    private final SortedMap<Integer, FittedModel> fitted = new TreeMap<>();
    private final SortedMap<Integer, Ranking.Unfitted> unfitted = new TreeMap<>();

    ModelSelection(FitSettings settings, List<ModelText> models) {
        this.settings = settings;

        Set<String> seen = new HashSet<>();
        for (ModelText model : models) {
            Candidate.of(model).stream().filter(one -> seen.add(one.name())).forEach(candidates::add);
            modelEnds.add(candidates.size());
        }
        done = new double[candidates.size()];
    }

    Ranking withoutScreening(Runnable afterEachModel) {
        int index = 0;
        for (int end : modelEnds) {
            for (; index < end; index++) {
                int current = index;
                attempt(current, () -> end(current, begin(current).finish()));
            }
            afterEachModel.run();
        }
        return ranking();
    }

    /** Runs all coarse searches first, and completes only the fits that could still rank first or pass the test. */
    Ranking withScreening() {
        record Begun(int index, CandidateFit fit) {}
        // A queue, so that the simulations of a candidate can be freed once it is finished.
        Queue<Begun> waiting = new PriorityQueue<>(Comparator.comparingDouble((Begun one) -> one.fit.coarseDistance())
                .thenComparingInt(Begun::index));
        IntStream.range(0, candidates.size())
                .forEach(index -> attempt(index, () -> waiting.add(new Begun(index, begin(index)))));
        double least = waiting.isEmpty() ? 0 : waiting.element().fit.coarseDistance();
        while (!waiting.isEmpty()) {
            Begun next = waiting.remove();
            attempt(next.index, () -> end(next.index, dropOrFinish(next.fit, least)));
        }
        return ranking();
    }

    private FittedModel dropOrFinish(CandidateFit fit, double leastDistance) {
        Optional<FittedModel> rough =
                fit.coarseDistance() > SCREENING_DISTANCE_RATIO * leastDistance ? fit.drop() : Optional.empty();
        return rough.filter(this::scoresMuchWorse).orElseGet(fit::finish);
    }

    private boolean scoresMuchWorse(FittedModel model) {
        return fitted.values().stream().anyMatch(other -> model.score() > other.score() + SCREENING_SCORE_GAP);
    }

    private CandidateFit begin(int index) {
        // A fit may use a small part of its budget or exceed it, so the progress shown approaches 1 without reaching
        // it.
        return new CandidateFit(candidates.get(index), settings, spent -> report(index, spent / (0.3 + spent)));
    }

    private void end(int index, FittedModel model) {
        fitted.put(index, model);
        report(index, 1);
    }

    private void attempt(int index, Runnable work) {
        try {
            work.run();
        } catch (UnfittableException e) {
            String name = candidates.get(index).name();
            unfitted.put(index, new Ranking.Unfitted(name, String.valueOf(e.getMessage()), e.isTooDense()));
            report(index, 1);
        }
    }

    private void report(int index, double share) {
        done[index] = Math.max(done[index], share);
        settings.progress.accept(Arrays.stream(done).reduce(0, Double::sum) / done.length);
    }

    private Ranking ranking() {
        if (fitted.isEmpty() && unfitted.values().stream().noneMatch(Ranking.Unfitted::tooDense)) {
            throw new BadInputException(unfitted.values().stream()
                    .map(model -> "cannot fit " + model.candidate() + ": " + model.reason())
                    .collect(Collectors.joining("\n", candidates.isEmpty() ? "there is no model to fit" : "", "")));
        }
        List<FittedModel> models = new ArrayList<>(fitted.values());
        models.sort(Comparator.comparingDouble(FittedModel::score));
        return new Ranking(models, List.copyOf(unfitted.values()));
    }
}
