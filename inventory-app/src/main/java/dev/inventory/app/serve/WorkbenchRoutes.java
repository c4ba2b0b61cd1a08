package dev.inventory.app.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.report.ReportPage;
import dev.inventory.app.solve.SolveService;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What only the workbench's own pages call. None of it is API. A user's mistake is an ordinary answer here, with an
 * {@code error} and status 200, since a browser logs any other status as a fault of the page.
 */
final class WorkbenchRoutes {
    private static final String ROOT = "/workbench";
    private static final String RESULT = "result.json";
    private static final long SIMULATED_PERIODS = 20_000;

    private final SolveService solver;
    private final Pictures pictures;
    private final Problems problems;
    private final Uploads uploads;
    private final Catalogues catalogues;
    private final Preview preview;
    private final Runs runs;
    private final Failures failures;

    @Inject
    WorkbenchRoutes(
            SolveService solver,
            Pictures pictures,
            Problems problems,
            Uploads uploads,
            Catalogues catalogues,
            Preview preview,
            Runs runs,
            Failures failures) {
        this.solver = solver;
        this.pictures = pictures;
        this.problems = problems;
        this.uploads = uploads;
        this.catalogues = catalogues;
        this.preview = preview;
        this.runs = runs;
        this.failures = failures;
    }

    void addTo(RoutesConfig routes) {
        routes.post(ROOT + "/solve", answering(solver::solve));
        routes.post(ROOT + "/curves", answering(pictures::costCurves));
        routes.post(ROOT + "/simulate", answering(problem -> pictures.simulation(problem, SIMULATED_PERIODS)));
        routes.post(ROOT + "/read", starting(form -> progress -> save(form, preview.of(form, progress))));
        routes.post(ROOT + "/plan", starting(form -> progress -> run(form, "plan", catalogues::plan, progress)));
        routes.post(
                ROOT + "/backtest",
                starting(form -> progress -> run(form, "backtest", catalogues::backtest, progress)));
        routes.get(ROOT + "/runs/{id}", gently(this::status));
        routes.get(ROOT + "/runs/{id}/{file}", this::download);
        routes.delete(ROOT + "/runs/{id}", context -> runs.drop(context.pathParam("id")));
    }

    void dropExpiredRuns() {
        runs.dropExpired();
    }

    private Handler answering(UnaryOperator<ObjectNode> work) {
        return gently(context -> problems.answer(context, problem -> SolveService.answering(problem, work)));
    }

    private Handler starting(Function<Form, Workers.Work<Path>> task) {
        return gently(context -> Exchange.tree(Map.of("id", runs.add(uploads.start(context, form -> {
            form.allow("periods", "cover");
            return task.apply(form);
        })))));
    }

    private Handler gently(Route route) {
        return context -> {
            try {
                Exchange.send(context, route.answer(context));
            } catch (RuntimeException failure) {
                failures.send(failure, context);
                context.status(200);
            }
        };
    }

    private JsonNode status(Context context) {
        Job<Path> job = runs.get(context.pathParam("id")).job();
        boolean done = job.result.isDone();
        if (done) {
            job.await(() -> false);
        }
        return Exchange.tree(Map.of("done", done, "started", job.hasStarted(), "progress", job.progress()));
    }

    /** The client's name for a file is only compared with those that the run made. */
    private void download(Context context) throws IOException {
        Path folder = runs.get(context.pathParam("id")).job().await(() -> false);
        try (Stream<Path> made = Files.list(folder)) {
            Path file = made.filter(each -> String.valueOf(each.getFileName()).equals(context.pathParam("file")))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(404, "", "The run made no such file."));
            Downloads.send(context, file);
        }
    }

    private static Path run(Form form, String name, Catalogues.Run run, DoubleConsumer progress) throws IOException {
        Path folder = form.folder();
        var wanted =
                new Catalogues.Wanted(List.of(folder.resolve(name + ".csv"), folder.resolve(name + ".xlsx")), true);
        ObjectNode report = run.apply(form, wanted, progress).report().orElseThrow();
        try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".html"))) {
            ReportPage.write(report, out);
        }
        return save(form, report);
    }

    private static Path save(Form form, JsonNode result) throws IOException {
        Files.write(form.folder().resolve(RESULT), result.toString().getBytes(StandardCharsets.UTF_8));
        return form.folder();
    }

    private interface Route {
        JsonNode answer(Context context) throws IOException;
    }
}
