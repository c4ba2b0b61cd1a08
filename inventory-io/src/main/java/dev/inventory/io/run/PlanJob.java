package dev.inventory.io.run;

import com.google.common.base.Suppliers;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.catalogue.Catalogue;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.catalogue.EntryGroup;
import dev.inventory.io.catalogue.Reading;
import dev.inventory.io.file.Failures;
import dev.inventory.planning.Frontier;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A request whose files have been read, and the planner for it. */
public final class PlanJob {
    private static final DiagnosticType FILE_CHANGED =
            DiagnosticType.error("file-changed", "{place} changed while it was being read.", "Run again.");

    private static final DiagnosticType DRIVERS_UNUSED = DiagnosticType.warning(
            "drivers-unused",
            "{place} changes nothing, as {--forecast stationary} takes every period to be alike.",
            "Leave one out.");

    /** Bound: the first items, which show whether the catalogue has costs. */
    private static final int EXAMPLES = 1000;

    private final PlanRequest request;
    private final Catalogue catalogue;
    private final Reading reading;
    private final Planner planner;
    private final int threads;
    private final Supplier<PlanPasses> passes = Suppliers.memoize(() -> new PlanPasses(this));

    PlanJob(PlanRequest request, Catalogue catalogue, Planner planner, int threads) {
        this.request = request;
        this.catalogue = catalogue;
        this.planner = planner;
        this.threads = threads;
        reading = catalogue.reading();
    }

    public PlanRequest request() {
        return request;
    }

    /** Returns the request with what was detected said outright, so that next week's files are read alike or refused. It has no
     * {@code today}, which will not be that day's. */
    public PlanRequest detected() {
        return catalogue.detected().overriddenBy(request).with(Setting.TODAY, List.of());
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Reading reading() {
        return reading;
    }

    public List<String> keyNames() {
        return reading.key();
    }

    /** Returns what was read and assumed, with the warnings last. */
    public List<Diagnostic> diagnostics() {
        return Stream.of(
                        reading.describe(planner.forecasterName()).stream(),
                        catalogue.diagnostics().stream(),
                        Stream.of(Setting.DRIVER, Setting.DRIVERS, Setting.HOLIDAYS)
                                .filter(setting -> request.has(setting)
                                        && planner.forecasterName().equals("stationary"))
                                .map(setting -> DRIVERS_UNUSED.at(setting.place())))
                .flatMap(some -> some)
                .toList();
    }

    /** Plans one item, with what was found while reading it. The first call learns from the whole catalogue. */
    public ItemAnalysis analyze(CatalogueEntry entry) {
        return passes.get().analyze(catalogue.groupOf(entry)).stream()
                .filter(analysis -> analysis.plan().key().equals(entry.key()))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the catalogue's frontier if it has a goal, which takes the passes that {@link #analyze} does. */
    public Optional<Frontier> frontier() {
        return passes.get().frontier();
    }

    /** Returns a frontier with no items yet. */
    public Frontier emptyFrontier() {
        return planner.frontier(passes.get().model(), () -> {
            try (Stream<CatalogueEntry> entries = catalogue.entries()) {
                return entries.limit(EXAMPLES)
                        .flatMap(entry -> entry.itemIfReadable().stream())
                        .toList();
            }
        });
    }

    /** Plans every item once, and hands it to each of the sinks. */
    public PlanSummary run(List<? extends PlanSink> sinks, DoubleConsumer progress) {
        var tally = new Tally();
        List<PlanSink> all = new ArrayList<>(sinks);
        all.add(PlanSink.ofRows(tally::add));
        try {
            // The passes must not start on a worker's thread.
            var unused = passes.get();
            map(group -> prepare(all, passes.get().analyze(group)), steps -> steps.forEach(Runnable::run), progress);
        } catch (OutOfMemoryError full) {
            throw Failures.outOfMemory("Planning " + reading.file());
        }
        Stream<Diagnostic> unused = tally.allPlanned() ? catalogue.unusedSettings().stream() : Stream.empty();
        return tally.summary(Stream.of(
                        passes.get().diagnostics().stream(),
                        unused,
                        catalogue.unmatched().stream(),
                        sinks.stream().flatMap(sink -> sink.finish().stream()))
                .flatMap(some -> some)
                .toList());
    }

    Planner planner() {
        return planner;
    }

    /** Works on every group in parallel, and hands on the results in order. */
    <R> void map(Function<EntryGroup, R> work, Consumer<R> results, DoubleConsumer progress) {
        record Done<R>(R result, int items) {}
        long[] items = {0};
        try (Stream<EntryGroup> groups = catalogue.groups()) {
            OrderedWork.map(
                    groups.iterator(),
                    group -> group.entries().size(),
                    threads,
                    group -> new Done<>(work.apply(group), group.entries().size()),
                    done -> {
                        items[0] += done.items();
                        results.accept(done.result());
                        progress.accept(Math.min(1, (double) items[0] / (double) catalogue.size()));
                    });
        }
        if (items[0] != catalogue.size()) {
            throw new UnusableException(FILE_CHANGED.at(reading.file()));
        }
    }

    private static List<Runnable> prepare(List<PlanSink> sinks, List<ItemAnalysis> analyses) {
        List<Runnable> steps = new ArrayList<>(sinks.size() * analyses.size());
        analyses.forEach(analysis -> sinks.forEach(sink -> steps.add(sink.prepare(analysis))));
        return steps;
    }

    int threads() {
        return threads;
    }
}
