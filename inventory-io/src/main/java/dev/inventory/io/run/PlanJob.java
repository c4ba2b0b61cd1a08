package dev.inventory.io.run;

import com.google.common.base.Suppliers;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.catalogue.Catalogue;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.catalogue.Reading;
import dev.inventory.io.file.Failures;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.Planner;
import dev.inventory.planning.SupplierOrders;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A request whose files have been read, and the planner for it. */
public final class PlanJob {
    private static final DiagnosticType FILE_CHANGED =
            DiagnosticType.error("file-changed", "{place} changed while it was being read.", "Run again.");

    private final PlanRequest request;
    private final Catalogue catalogue;
    private final Reading reading;
    private final Planner planner;
    private final int threads;
    private final Supplier<Forecaster.Model> model = Suppliers.memoize(this::learn);
    private final Supplier<SupplierOrders> supplierOrders = Suppliers.memoize(this::gather);

    /** The analyses of suppliers' items, from the first pass to the second. Those that memory has no room for are made again. */
    private final Map<List<String>, SoftReference<ItemAnalysis>> kept = new ConcurrentHashMap<>();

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
        return Stream.concat(reading.describe(planner.forecasterName()).stream(), catalogue.diagnostics().stream())
                .toList();
    }

    /** Plans one item, with what was found while reading it. The first call learns from the whole catalogue. */
    public ItemAnalysis analyze(CatalogueEntry entry) {
        SupplierOrders orders = supplierOrders.get();
        return orders.apply(Optional.ofNullable(kept.remove(entry.key()))
                .map(SoftReference::get)
                .orElseGet(() -> entry.analyze(planner, model.get())));
    }

    /** Plans every item once, and hands it to each of the sinks. */
    public PlanSummary run(List<? extends PlanSink> sinks, DoubleConsumer progress) {
        var tally = new Tally();
        List<PlanSink> all = new ArrayList<>(sinks);
        all.add(PlanSink.ofRows(tally::add));
        try {
            // Both take a pass of their own, which must not start on a worker's thread.
            var unused = List.of(model.get(), supplierOrders.get());
            map(entry -> prepare(all, analyze(entry)), steps -> steps.forEach(Runnable::run), progress);
        } catch (OutOfMemoryError full) {
            throw Failures.outOfMemory("Planning " + reading.file());
        }
        Stream<Diagnostic> unused = tally.allPlanned() ? catalogue.unusedSettings().stream() : Stream.empty();
        return tally.summary(Stream.concat(unused, sinks.stream().flatMap(sink -> sink.finish().stream()))
                .toList());
    }

    Planner planner() {
        return planner;
    }

    /** Works on every item in parallel, and hands on the results in input order. */
    <R> void map(Function<CatalogueEntry, R> work, Consumer<R> results, DoubleConsumer progress) {
        record Done<R>(R result, double share) {}
        long[] items = {0};
        try (Stream<CatalogueEntry> entries = catalogue.entries()) {
            OrderedWork.map(
                    entries.iterator(), threads, entry -> new Done<>(work.apply(entry), entry.share()), done -> {
                        items[0]++;
                        results.accept(done.result());
                        progress.accept(done.share());
                    });
        }
        if (items[0] != catalogue.size()) {
            throw new UnusableException(FILE_CHANGED.at(reading.file()));
        }
    }

    private static List<Runnable> prepare(List<PlanSink> sinks, ItemAnalysis analysis) {
        List<Runnable> steps = new ArrayList<>(sinks.size());
        sinks.forEach(sink -> steps.add(sink.prepare(analysis)));
        return steps;
    }

    private SupplierOrders gather() {
        var orders = new SupplierOrders();
        if (catalogue.hasJointOrders()) {
            Forecaster.Model learned = model.get();
            map(
                    entry -> entry.itemIfReadable()
                            .filter(item -> item.supplier().isJoint())
                            .map(item -> entry.analyze(planner, learned)),
                    analysis -> analysis.ifPresent(found -> {
                        orders.add(found);
                        kept.put(found.plan().key(), new SoftReference<>(found));
                    }),
                    share -> {});
        }
        return orders;
    }

    int threads() {
        return threads;
    }

    private Forecaster.Model learn() {
        CatalogueSample sample = planner.sample();
        if (sample.capacity() > 0) {
            try (Stream<CatalogueEntry> entries = catalogue.entries()) {
                entries.filter(entry -> entry.isSold() && sample.wants(entry.key()))
                        .forEach(entry -> entry.itemIfReadable().ifPresent(sample::offer));
            }
        }
        return planner.learn(sample);
    }
}
