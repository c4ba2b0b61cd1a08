package dev.inventory.io.run;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.catalogue.Catalogue;
import dev.inventory.io.catalogue.CatalogueFiles;
import dev.inventory.io.export.Export;
import dev.inventory.io.export.Exports;
import dev.inventory.io.export.StandardExport;
import dev.inventory.io.file.Failures;
import dev.inventory.io.output.BacktestTable;
import dev.inventory.io.output.PlanSheets;
import dev.inventory.io.output.PlanTable;
import dev.inventory.io.output.StandardFormat;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.output.TableOutputs;
import dev.inventory.io.table.StandardReader;
import dev.inventory.io.table.TableReader;
import dev.inventory.planning.Planner;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The way from a request to its output, put together from the providers, readers, writers and exports to use. */
public final class Pipeline {
    private static final DiagnosticType BAD_THREADS =
            DiagnosticType.error("bad-setting", "{place} is {value}.", "Give 1 to {limit}.");

    private static final int MOST_THREADS = 1024;

    private final Providers providers;
    private final TableReader reader;
    private final TableOutputs outputs;
    private final Exports exports;
    private final Clock clock;

    public Pipeline(Providers providers, TableReader reader, TableOutputs outputs, Exports exports, Clock clock) {
        this.clock = clock;
        this.providers = providers;
        this.reader = reader;
        this.outputs = outputs;
        this.exports = exports;
    }

    /** Returns the pipeline of the built-in formats, on the process's own streams. */
    public static Pipeline standard(Providers providers) {
        return new Pipeline(
                providers,
                new TableReader(List.of(StandardReader.values()), System.in),
                new TableOutputs(
                        List.of(StandardFormat.values()), new OutputStreamWriter(System.out, StandardCharsets.UTF_8)),
                new Exports(List.of(StandardExport.values())),
                Clock.system(ZoneId.systemDefault()));
    }

    /** Checks a request and reads its files, or throws {@link UnusableException}. */
    public PlanJob open(PlanRequest request, DoubleConsumer progress) {
        int threads = request.value(Setting.THREADS)
                .map(Integer::valueOf)
                .orElse(Runtime.getRuntime().availableProcessors());
        if (threads < 1 || threads > MOST_THREADS) {
            throw new UnusableException(BAD_THREADS.at(Setting.THREADS.place(), threads, MOST_THREADS));
        }
        Planner planner = Planners.of(providers, request);
        try {
            return new PlanJob(request, new Catalogue(files(request), progress), planner, threads);
        } catch (InvalidInputException badDefault) {
            throw new UnusableException(badDefault.diagnostic());
        } catch (OutOfMemoryError full) {
            throw Failures.salesOutOfMemory("Reading "
                    + request.file(Setting.HISTORY).map(Path::getFileName).orElseThrow());
        }
    }

    /** Returns a request's tables, unread, for a look at their first rows. */
    public CatalogueFiles files(PlanRequest request) {
        return new CatalogueFiles(request, reader, LocalDate.now(clock));
    }

    /**
     * Starts a job's plan, or the export that its request asks for.
     *
     * @param file where it goes; null or {@code -} for CSV on standard output
     */
    public PlanOutput output(PlanJob job, @Nullable Path file) {
        Optional<Export> export = exports.start(job.request(), job.catalogue(), reader);
        List<String> header = export.map(Export::header).orElseGet(() -> PlanTable.header(job.keyNames()));
        var sheets = new PlanSheets(job.keyNames());
        return new PlanOutput(
                outputs.open(file, job.request().inputs(), header, export.isPresent() ? StandardFormat.XLSX : sheets),
                sheets,
                export.orElse(null),
                job.reading().period() != null);
    }

    /** Starts a job's purchase orders, or their import file if its request asks for an export. */
    public OrdersOutput ordersOutput(PlanJob job, Path file, SettingNames names) {
        return new OrdersOutput(
                file,
                job.request(),
                job.keyNames(),
                job.catalogue().hasCosts(),
                exports.orders(job.request(), job.catalogue()),
                outputs,
                names);
    }

    /** Starts the table of a job's forecasts over some periods, in a file or with none on standard output. */
    public ForecastOutput forecastOutput(PlanJob job, @Nullable Path file, int periods) {
        return new ForecastOutput(
                outputs.open(file, job.request().inputs(), ForecastOutput.header(job.keyNames())),
                job.catalogue().timeline(),
                periods);
    }

    /** Starts the table of a job's backtest, in a file or with {@code -} on standard output. */
    public TableOutput backtestOutput(PlanJob job, Path file) {
        return outputs.open(file, job.request().inputs(), BacktestTable.header(job.keyNames()));
    }
}
