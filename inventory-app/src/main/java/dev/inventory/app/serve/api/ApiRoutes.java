package dev.inventory.app.serve.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.app.report.DiagnosticJson;
import dev.inventory.app.serve.http.Downloads;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Fields;
import dev.inventory.app.serve.job.ProblemJobs;
import dev.inventory.app.serve.upload.Upload;
import dev.inventory.app.serve.upload.UploadRunner;
import dev.inventory.app.serve.upload.Uploads;
import dev.inventory.app.simulate.SimulateService;
import dev.inventory.app.solve.SolveService;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** The public API. Its routes and fields are a contract, which {@code web/api/openapi.json} states. */
public final class ApiRoutes {
    private static final String ROOT = "/api/v1";
    private static final String DIAGNOSTICS = "diagnostics.jsonl";

    /** The forms of a table, and the extension of the file that each is sent from. */
    private enum Format {
        JSON,
        CSV,
        XLSX;

        String extension() {
            return this == JSON ? "jsonl" : name().toLowerCase(Locale.ROOT);
        }
    }

    private record Table(Format format, Path file, ObjectNode summary) {}

    private final SolveService solver;
    private final SimulateService simulator;
    private final ProblemJobs problems;
    private final Uploads uploads;
    private final UploadRunner runner;
    private final ApiDescription description;

    @Inject
    ApiRoutes(
            SolveService solver,
            SimulateService simulator,
            ProblemJobs problems,
            Uploads uploads,
            UploadRunner runner,
            ApiDescription description) {
        this.solver = solver;
        this.simulator = simulator;
        this.problems = problems;
        this.uploads = uploads;
        this.runner = runner;
        this.description = description;
    }

    public void addTo(RoutesConfig routes) {
        routes.get(ROOT + "/health", context -> Exchange.send(context, Exchange.tree(Map.of("status", "ok"))));
        routes.get(ROOT + "/models", context -> Exchange.send(context, description.models()));
        routes.get(ROOT + "/openapi.json", context -> Exchange.send(context, description.openApi()));
        routes.post(ROOT + "/solve", this::solve);
        routes.post(ROOT + "/simulate", this::simulate);
        routes.post(ROOT + "/plan", context -> table(context, "plan", runner::plan, false));
        routes.post(ROOT + "/backtest", context -> table(context, "backtest", runner::backtest, true));
    }

    private void solve(Context context) {
        Exchange.allowQuery(context);
        send(context, problems.answer(context, solver::answer));
    }

    private void simulate(Context context) {
        Exchange.allowQuery(context, "periods", "seed", "lost-sales");
        Map<String, List<String>> query = context.queryParamMap();
        SimulationSettings usual = SimulationSettings.defaults();
        SimulationSettings settings = usual.withPeriods(Fields.one(query, "periods", Long::valueOf, "a whole number")
                        .orElse(usual.periods()))
                .withSeed(Fields.one(query, "seed", Long::valueOf, "a whole number")
                        .orElse(usual.seed()))
                .withLostSales(Fields.one(query, "lost-sales", Fields::trueOrFalse, "true or false")
                        .orElse(false));
        send(context, problems.answer(context, problem -> simulator.answer(problem, settings)));
    }

    private static void send(Context context, ObjectNode answer) {
        Exchange.send(context.status(answer.has("error") ? 400 : 200), answer);
    }

    private void table(Context context, String name, UploadRunner.Run run, boolean backtest) throws IOException {
        Uploads.Started<Table> started = uploads.start(context, upload -> {
            upload.allow(backtest, "format");
            Format format = Fields.one(
                            upload.fields(),
                            "format",
                            text -> Format.valueOf(text.toUpperCase(Locale.ROOT)),
                            "json, csv or xlsx")
                    .orElse(Format.JSON);
            Path file = upload.folder().resolve(name + "." + format.extension());
            return progress -> new Table(format, file, write(run, upload, format, file, progress));
        });
        try {
            Table table = started.job().await(() -> Exchange.isAbandoned(context));
            if (table.format() == Format.JSON) {
                Downloads.sendWithLists(
                        context,
                        table.summary(),
                        Map.of(
                                "items",
                                table.file(),
                                "diagnostics",
                                table.file().resolveSibling(DIAGNOSTICS)));
            } else {
                Downloads.send(context, table.file());
            }
        } finally {
            uploads.discard(started);
        }
    }

    private static ObjectNode write(
            UploadRunner.Run run, Upload upload, Format format, Path file, DoubleConsumer progress) throws IOException {
        try (var lines = new PrintWriter(Files.newBufferedWriter(file.resolveSibling(DIAGNOSTICS)))) {
            Consumer<Diagnostic> diagnostics = format == Format.JSON
                    ? diagnostic -> lines.println(DiagnosticJson.of(diagnostic, SettingNames.FLAGS))
                    : unwanted -> {};
            ObjectNode summary = run.apply(
                            upload, new UploadRunner.Wanted(List.of(file), Optional.empty(), diagnostics), progress)
                    .summary();
            if (lines.checkError()) {
                throw new IOException("Cannot write " + DIAGNOSTICS);
            }
            return summary;
        }
    }
}
