package dev.inventory.io.plan;

import dev.inventory.api.Providers;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.UnusableException;
import dev.inventory.io.run.OrdersOutput;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.run.PlanOutput;
import dev.inventory.io.run.PlanSink;
import dev.inventory.planning.ItemAnalysis;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Plans a request's files, as {@code inventory plan} does. The files are streamed, so a catalogue of any size will do.
 *
 * <pre>{@code
 * PlanRequest request = PlanRequest.of(Path.of("sales.csv")).with(Setting.HOLDING_COST, 0.1).with(Setting.FILL_RATE, 0.98);
 * PlanSummary summary = PlanRun.open(request).write(Path.of("plan.xlsx"));
 * }</pre>
 *
 * <p>Each method throws {@link UnusableException} if the request or a file cannot be used at all. The settings {@code output}, {@code purchase-orders} and {@code report} belong to the app's command, and here the caller says where the plan goes.
 */
public final class PlanRun {
    private final Pipeline pipeline;
    private final PlanJob job;

    private PlanRun(Pipeline pipeline, PlanRequest request) {
        this.pipeline = pipeline;
        job = pipeline.open(request, share -> {});
    }

    /** Works out how to read a request's files. Forecasters and distributions are {@linkplain Providers#discover discovered}. */
    public static PlanRun open(PlanRequest request) {
        return open(request, Providers.discover());
    }

    /** Works out how to read a request's files, which may name any of the given forecasters and distributions. */
    public static PlanRun open(PlanRequest request, Providers providers) {
        return new PlanRun(Pipeline.standard(providers), request);
    }

    /** Returns the headings of the columns that identify an item. */
    public List<String> keyNames() {
        return job.keyNames();
    }

    /** Returns what was read and assumed, with the warnings last. */
    public List<Diagnostic> diagnostics() {
        return job.diagnostics();
    }

    /** Returns the request with what was detected said outright, to be {@linkplain SettingsFile#write saved}. */
    public PlanRequest detected() {
        return job.detected();
    }

    /** Writes the plan, or the request's export, whole or not at all: as .csv, .tsv, .jsonl, .xlsx or .parquet, by the file's name. */
    public PlanSummary write(Path file) {
        try (PlanOutput output = pipeline.output(job, file)) {
            PlanSummary summary = job.run(List.of(output), share -> {});
            output.commit();
            return summary;
        }
    }

    /**
     * Writes today's purchase orders by supplier, whole or not at all: as .xlsx, .html or a table, by the file's name. If the request
     * has an export, the file is that system's import.
     */
    public PlanSummary writePurchaseOrders(Path file) {
        try (OrdersOutput output = pipeline.ordersOutput(job, file, SettingNames.FLAGS)) {
            PlanSummary summary = job.run(List.of(output), share -> {});
            output.commit();
            return summary;
        }
    }

    /** Plans every item, and hands each to the action, in input order and on the calling thread. */
    public PlanSummary forEach(Consumer<ItemAnalysis> action) {
        PlanSink sink = analysis -> () -> action.accept(analysis);
        return job.run(List.of(sink), share -> {});
    }
}
