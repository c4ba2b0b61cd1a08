package dev.inventory.app.plan;

import dev.inventory.api.Providers;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.Progress;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.TableReader;
import dev.inventory.planning.Planner;
import jakarta.inject.Inject;
import java.util.function.DoubleConsumer;

/** Checks a plan's options and opens its files. */
public final class PlanService {
    private static final int MOST_THREADS = 1024;

    private final Providers providers;
    private final TableReader reader;

    @Inject
    PlanService(Providers providers, TableReader reader) {
        this.providers = providers;
        this.reader = reader;
    }

    /** Returns the job, after showing the reading's progress and saying on standard error what was read and assumed. */
    public PlanJob prepareAloud(PlanOptions options, Console console) {
        PlanJob job;
        try (var progress = new Progress(console, "Reading")) {
            job = prepare(options, progress);
        }
        job.describe().forEach(line -> console.err().println(Text.printable(line)));
        return job;
    }

    /** Returns the job, ready to run. {@code progress} hears of any reading that cannot wait until then. */
    public PlanJob prepare(PlanOptions options, DoubleConsumer progress) {
        if (options.threads < 1 || options.threads > MOST_THREADS) {
            throw new UnusableException("--threads is " + options.threads + ". Give 1 to " + MOST_THREADS + ".");
        }
        Planner.Builder planner = Planner.builder();
        if (options.forecast != null) {
            planner.forecaster(providers.forecaster(options.forecast));
        }
        if (!options.distribution.equals("auto")) {
            planner.distribution(providers.distribution(options.distribution));
        }
        try {
            return new PlanJob(Catalogue.read(options, reader, progress), planner.build(), options.threads);
        } catch (OutOfMemoryError full) {
            throw UnusableException.outOfMemory("Reading " + options.history);
        }
    }
}
