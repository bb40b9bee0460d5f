package foaf.study;

import foaf.core.Runner;
import foaf.core.support.Settings;
import foaf.io.Numbers;
import foaf.stats.inference.PowerLawFit;
import foaf.stats.inference.TailFit;
import foaf.stats.inference.TailSample;
import foaf.study.support.MonitoredRunner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits a power law to the tail of a sample and tests it, as {@code foaf tail} does. Immutable. {@link PowerLawFit}
 * describes the method.
 */
public final class TailRequest {
    /** Below this many values the estimate of alpha is noticeably biased. */
    private static final int SMALL_TAIL = 50;

    private static final class TailOptions extends Settings<TailOptions> {
        @Nullable
        Double xmin;

        int replicates = 1000;
        long seed = 1;
        Runner runner = Runner.local();
        Monitor monitor = Monitor.SILENT;
    }

    private final TailSample sample;
    private final TailOptions options;

    private TailRequest(TailSample sample, TailOptions options) {
        this.sample = sample;
        this.options = options;
    }

    /** A fit that estimates xmin, with 1,000 bootstrap replicates and seed 1, on all cores. */
    public static TailRequest of(TailSample sample) {
        return new TailRequest(sample, new TailOptions());
    }

    /** Starts the tail at this value. */
    public TailRequest xmin(double xmin) {
        return new TailRequest(sample, options.with(copy -> copy.xmin = xmin));
    }

    /** The bootstrap replicates for the p-value, or 0 for none. */
    public TailRequest replicates(int replicates) {
        return new TailRequest(sample, options.with(copy -> copy.replicates = replicates));
    }

    public TailRequest seed(long seed) {
        return new TailRequest(sample, options.with(copy -> copy.seed = seed));
    }

    /** Runs the bootstrap on this runner, which the caller closes. */
    public TailRequest on(Runner runner) {
        return new TailRequest(sample, options.with(copy -> copy.runner = runner));
    }

    /** The monitor hears the {@linkplain TailReport#notes notes} before the bootstrap begins. */
    public TailRequest monitor(Monitor monitor) {
        return new TailRequest(sample, options.with(copy -> copy.monitor = monitor));
    }

    public TailReport run() {
        List<String> notes = new ArrayList<>();
        if (sample.zeros() > 0) {
            notes.add("zeros left out: " + sample.zeros());
            options.monitor.note(notes.get(0));
        }
        PowerLawFit fit = options.xmin == null ? PowerLawFit.of(sample) : PowerLawFit.of(sample, options.xmin);
        List<String> warnings = warnings(fit);
        warnings.forEach(options.monitor::note);
        notes.addAll(warnings);
        TailFit.Bootstrap bootstrap = options.replicates == 0
                ? null
                : fit.bootstrap(
                        options.replicates,
                        options.seed,
                        new MonitoredRunner(options.runner, options.monitor, "replicates"));
        return new TailReport(sample, fit, bootstrap, options.replicates, options.seed, notes);
    }

    private List<String> warnings(PowerLawFit fit) {
        List<String> warnings = new ArrayList<>();
        if (fit.tailSize() < SMALL_TAIL) {
            warnings.add("warning: the tail has only " + fit.tailSize()
                    + " values, so alpha is rough and the tests can rule out little");
        }
        if (sample.max() < 2 * fit.xmin()) {
            warnings.add("warning: the tail runs only from " + Numbers.brief(fit.xmin()) + " to "
                    + Numbers.brief(sample.max()) + ", and over so short a range many distributions fit alike");
        }
        if (sample.isContinuous() && 2L * fit.distinctTailValues() < fit.tailSize()) {
            warnings.add("warning: only " + fit.distinctTailValues() + " of the tail's " + fit.tailSize()
                    + " values differ; coarse rounding biases a continuous fit, and can rule it out by itself");
        }
        return warnings;
    }
}
