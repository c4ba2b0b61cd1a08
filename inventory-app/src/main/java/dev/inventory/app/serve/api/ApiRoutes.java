package dev.inventory.app.serve.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.app.report.DiagnosticJson;
import dev.inventory.app.serve.desk.DeskRoutes;
import dev.inventory.app.serve.http.Downloads;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Fields;
import dev.inventory.app.serve.http.Mount;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.job.ProblemJobs;
import dev.inventory.app.serve.upload.Upload;
import dev.inventory.app.serve.upload.UploadRunner;
import dev.inventory.app.serve.upload.Uploads;
import dev.inventory.app.simulate.SimulateService;
import dev.inventory.app.solve.SolveService;
import dev.inventory.io.Setting;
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
import java.util.stream.Stream;

/** The public API. Its routes and fields are a contract, which {@code web/api/openapi.json} states. */
public final class ApiRoutes {
    private static final String ROOT = "/api/v1";
    private static final String DIAGNOSTICS = "diagnostics.jsonl";

    /** The forms of a table, and the extension of the file that each is sent from. */
    private enum Format {
        JSON,
        CSV,
        XLSX,
        HTML;

        String extension() {
            return this == JSON ? "jsonl" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** What an upload is for. Its answer is a file of that name. */
    private enum Route {
        PLAN,
        BACKTEST,
        ORDERS
    }

    private record Table(Format format, Path file, ObjectNode summary) {}

    private final SolveService solver;
    private final SimulateService simulator;
    private final ProblemJobs problems;
    private final Uploads uploads;
    private final UploadRunner runner;
    private final ApiDescription description;
    private final DeskRoutes desk;

    @Inject
    ApiRoutes(
            SolveService solver,
            SimulateService simulator,
            ProblemJobs problems,
            Uploads uploads,
            UploadRunner runner,
            ApiDescription description,
            DeskRoutes desk) {
        this.desk = desk;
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
        routes.post(ROOT + "/plan", context -> table(context, Route.PLAN));
        routes.post(ROOT + "/purchase-orders", context -> table(context, Route.ORDERS));
        routes.post(ROOT + "/backtest", context -> table(context, Route.BACKTEST));
        routes.post(ROOT + "/runs", desk::plan);
        desk.addTo(Mount.at(routes, ROOT));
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

    private void table(Context context, Route route) throws IOException {
        Uploads.Started<Table> started = uploads.start(context, upload -> {
            if (upload.sent(Setting.HISTORY.key()).isEmpty()) {
                throw Refusal.badRequest(
                        Setting.HISTORY.key(), "There is no history. Send it as a file in the field \"history\".");
            }
            Stream<String> own =
                    route == Route.ORDERS ? Upload.OF_ORDERS.stream().map(Setting::key) : Stream.empty();
            upload.allow(
                    route == Route.BACKTEST,
                    Stream.concat(own, Stream.of("format")).toArray(String[]::new));
            Format format = Fields.one(
                            upload.fields(),
                            "format",
                            text -> format(text, route),
                            route == Route.ORDERS ? "json, csv, xlsx or html" : "json, csv or xlsx")
                    .orElse(Format.JSON);
            if (format == Format.HTML && upload.fields().containsKey(Setting.EXPORT.key())) {
                throw Refusal.badRequest("format", "An import file cannot be html. Give json, csv or xlsx.");
            }
            Path file = upload.folder().resolve(route.name().toLowerCase(Locale.ROOT) + "." + format.extension());
            return progress -> new Table(format, file, write(route, upload, format, file, progress));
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

    private static Format format(String text, Route route) {
        Format format = Format.valueOf(text.toUpperCase(Locale.ROOT));
        if (format == Format.HTML && route != Route.ORDERS) {
            throw new IllegalArgumentException(text);
        }
        return format;
    }

    private ObjectNode write(Route route, Upload upload, Format format, Path file, DoubleConsumer progress)
            throws IOException {
        try (var lines = new PrintWriter(Files.newBufferedWriter(file.resolveSibling(DIAGNOSTICS)))) {
            Consumer<Diagnostic> diagnostics = format == Format.JSON
                    ? diagnostic -> lines.println(DiagnosticJson.of(diagnostic, SettingNames.FLAGS))
                    : unwanted -> {};
            UploadRunner.Run run = route == Route.BACKTEST ? runner::backtest : runner::plan;
            var wanted = route == Route.ORDERS
                    ? new UploadRunner.Wanted(List.of(), List.of(file), Optional.empty(), diagnostics)
                    : new UploadRunner.Wanted(List.of(file), List.of(), Optional.empty(), diagnostics);
            ObjectNode summary = run.apply(upload.request(), wanted, progress).summary();
            if (lines.checkError()) {
                throw new IOException("Cannot write " + DIAGNOSTICS);
            }
            return summary;
        }
    }
}
