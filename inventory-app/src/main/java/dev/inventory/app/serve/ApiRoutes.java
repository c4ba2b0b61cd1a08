package dev.inventory.app.serve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.app.simulate.SimulateService;
import dev.inventory.app.solve.SolveService;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The public API. Its routes and fields are a contract, which {@code web/api/openapi.json} states. */
final class ApiRoutes {
    private static final String ROOT = "/api/v1";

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
    private final Problems problems;
    private final Uploads uploads;
    private final Catalogues catalogues;
    private final ApiDescription description;

    @Inject
    ApiRoutes(
            SolveService solver,
            SimulateService simulator,
            Problems problems,
            Uploads uploads,
            Catalogues catalogues,
            ApiDescription description) {
        this.solver = solver;
        this.simulator = simulator;
        this.problems = problems;
        this.uploads = uploads;
        this.catalogues = catalogues;
        this.description = description;
    }

    void addTo(RoutesConfig routes) {
        routes.get(ROOT + "/health", context -> Exchange.send(context, Exchange.tree(Map.of("status", "ok"))));
        routes.get(ROOT + "/models", context -> Exchange.send(context, description.models()));
        routes.get(ROOT + "/openapi.json", context -> Exchange.send(context, description.openApi()));
        routes.post(ROOT + "/solve", this::solve);
        routes.post(ROOT + "/simulate", this::simulate);
        routes.post(ROOT + "/plan", context -> table(context, "plan", catalogues::plan, "format"));
        routes.post(
                ROOT + "/backtest",
                context -> table(context, "backtest", catalogues::backtest, "format", "periods", "cover"));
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

    private void table(Context context, String name, Catalogues.Run run, String... ownFields) throws IOException {
        Uploads.Started<Table> started = uploads.start(context, form -> {
            form.allow(ownFields);
            Format format = form.value(
                            "format", text -> Format.valueOf(text.toUpperCase(Locale.ROOT)), "json, csv or xlsx")
                    .orElse(Format.JSON);
            Path file = form.folder().resolve(name + "." + format.extension());
            var wanted = new Catalogues.Wanted(List.of(file), false);
            return progress ->
                    new Table(format, file, run.apply(form, wanted, progress).summary());
        });
        try {
            Table table = started.job().await(() -> Exchange.isAbandoned(context));
            if (table.format() == Format.JSON) {
                Downloads.sendWithItems(context, table.summary(), table.file());
            } else {
                Downloads.send(context, table.file());
            }
        } finally {
            uploads.discard(started);
        }
    }
}
