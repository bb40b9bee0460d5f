package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.History;
import foaf.core.Job;
import foaf.core.Runner;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.fit.GoodnessOfFit;
import foaf.stats.fit.NetworkComparison;
import foaf.stats.history.HistoryAnalysis.Contribution;
import foaf.stats.history.HistoryAnalysis.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Does the work of a {@link HistoryFit}: it fits the mixture, and then runs the independent checks in parallel. */
final class HistoryAnalyst {
    private static final int OTHER_SHUFFLES = 3;
    private static final int LOOK_ALIKE_PART = 1000;
    private static final long BYTES_PER_EVENT = 200;

    private final History given;
    private final History history;
    private final int firstEvent;
    private final List<MechanismFamily> families;
    private final long seed;
    private final Runner runner;
    private final Choices choices;
    private final MixtureOptimum optimum;
    private final List<Runnable> tasks = new ArrayList<>();

    /** Fits the mixture to a history, whose ties are in the order to be scored. {@code given} has them as read. */
    HistoryAnalyst(
            History given, History history, int firstEvent, List<MechanismFamily> families, long seed, Runner runner) {
        this.given = given;
        this.history = history;
        this.firstEvent = firstEvent;
        this.families = families;
        this.seed = seed;
        this.runner = runner;
        choices = new Choices(history, firstEvent).required();
        families.stream()
                .filter(family -> family.free().isEmpty())
                .forEach(family -> add(() -> choices.ratios(family.at(new double[0], 0))));
        runTasks(share -> {});
        optimum = MixtureOptimum.of(choices, families);
    }

    /** Queues a piece of work, whose result can be read once {@link #runTasks} has returned. */
    private <T> Supplier<T> add(Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        tasks.add(() -> result.add(work.get()));
        return () -> result.get(0);
    }

    private void runTasks(DoubleConsumer progress) {
        runner.run(
                tasks.size(),
                BYTES_PER_EVENT * history.events(),
                index -> {
                    tasks.get((int) index).run();
                    return index + 1;
                },
                done -> progress.accept((double) done / tasks.size()));
        tasks.clear();
    }

    private record CountingRunner(Runner runner, IntConsumer done) implements Runner {
        @Override
        public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
            AtomicInteger finished = new AtomicInteger();
            runner.<T>run(count, bytesEach, job, result -> {
                sink.accept(result);
                done.accept(finished.incrementAndGet());
            });
        }
    }

    private static <T> List<T> results(List<Supplier<T>> tasks) {
        return tasks.stream().map(Supplier::get).toList();
    }

    Mixture mixture() {
        return optimum.withIntervals(runner);
    }

    HistoryAnalysis analyse(int replays, Measures measures, DoubleConsumer progress) {
        progress.accept(0.1);
        Mixture mixture = mixture();
        progress.accept(0.2);
        double[] weights = optimum.solution().weights();
        LookAlikes lookAlikes =
                new LookAlikes(history, firstEvent, optimum.mechanisms(), weights, Draws.derive(seed, LOOK_ALIKE_PART));
        EventCounts counts = EventCounts.of(history, firstEvent);
        Supplier<Periods> periods = add(() -> new Periods(choices, optimum));
        List<Supplier<Variant>> variants = addVariants(counts);
        Supplier<Double> heldOutGain = add(this::heldOutGain);
        List<Supplier<Contribution>> contributions = IntStream.range(0, families.size())
                .mapToObj(j -> add(() -> contribution(j)))
                .toList();
        runTasks(share -> progress.accept(0.2 + (replays == 0 ? 0.8 : 0.4) * share));
        GoodnessOfFit goodness = replays == 0
                ? null
                : NetworkComparison.of(Measurements.of(history.network()), measures.all(), false)
                        .with(
                                index -> lookAlikes.network((int) index),
                                replays,
                                new CountingRunner(runner, done -> progress.accept(0.6 + 0.4 * done / replays)));
        return new HistoryAnalysis(new HistoryAnalysis.Findings(
                seed,
                choices,
                counts,
                mixture,
                heldOutGain.get(),
                results(contributions),
                periods.get(),
                results(variants),
                lookAlikes,
                goodness,
                measures));
    }

    private double heldOutGain() {
        int heldOut = choices.size() / 5;
        if (heldOut == 0) {
            return Double.NaN;
        }
        MixtureOptimum early = new MixtureOptimum(choices, families, choices.size() - heldOut, null);
        WeightSolver late = new WeightSolver(early.ratios(), ChoiceRange.of(choices.size() - heldOut, choices.size()));
        return StrictMath.exp(late.evaluate(early.solution().weights()).exactLogRatio() / heldOut);
    }

    private Contribution contribution(int index) {
        List<MechanismFamily> others = new ArrayList<>(families);
        MechanismFamily family = others.remove(index);
        Mixture alone = MixtureOptimum.of(choices, List.of(family)).pointEstimate();
        if (others.isEmpty()) {
            return new Contribution(alone.logLikelihood(), alone.gain(), Double.NaN, Double.NaN);
        }
        MixtureOptimum without = MixtureOptimum.of(choices, others);
        double loss = without.solution().impossible() > optimum.solution().impossible()
                ? Double.POSITIVE_INFINITY
                : optimum.solution().logRatio() - without.solution().logRatio();
        return new Contribution(
                alone.logLikelihood(),
                alone.gain(),
                optimum.solution().weights()[index] == 0 ? 0 : Math.max(0, loss),
                without.pointEstimate().gain());
    }

    private List<Supplier<Variant>> addVariants(EventCounts counts) {
        List<Supplier<Variant>> variants = new ArrayList<>();
        if (counts.noneNew() > 0 && !history.isDirected()) {
            variants.add(add(() -> variant(Variant.Kind.SWAPPED, history.reversed())));
        }
        if (counts.tied() > 0) {
            if (!given.equals(history)) {
                variants.add(add(() -> variant(Variant.Kind.FILE_ORDER, given)));
            }
            IntStream.rangeClosed(1, OTHER_SHUFFLES)
                    .forEach(part -> variants.add(add(
                            () -> variant(Variant.Kind.SHUFFLED, given.withTiesShuffled(Draws.derive(seed, part))))));
        }
        return variants;
    }

    private Variant variant(Variant.Kind kind, History changed) {
        return new Variant(kind, optimum.refit(new Choices(changed, firstEvent)).pointEstimate());
    }
}
