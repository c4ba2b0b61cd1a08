package dev.inventory.app.serve.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.report.ReportPage;
import dev.inventory.app.serve.http.Downloads;
import dev.inventory.app.serve.http.ErrorResponses;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.job.Job;
import dev.inventory.app.serve.job.ProblemJobs;
import dev.inventory.app.serve.job.Workers;
import dev.inventory.app.serve.upload.Upload;
import dev.inventory.app.serve.upload.UploadRunner;
import dev.inventory.app.serve.upload.Uploads;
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
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What only the workbench's own pages call. None of it is API. A user's mistake is an ordinary answer here, with an
 * {@code error} and status 200, since a browser logs any other status as a fault of the page.
 */
public final class WorkbenchRoutes {
    private static final String ROOT = "/workbench";
    private static final String RESULT = "result.json";
    private static final long SIMULATED_PERIODS = 20_000;

    private final SolveService solver;
    private final ExplorerCharts charts;
    private final ProblemJobs problems;
    private final Uploads uploads;
    private final UploadRunner runner;
    private final Preview preview;
    private final Runs runs;
    private final ErrorResponses failures;
    private final ControlNames names = new ControlNames();

    @Inject
    WorkbenchRoutes(
            SolveService solver,
            ExplorerCharts charts,
            ProblemJobs problems,
            Uploads uploads,
            UploadRunner runner,
            Preview preview,
            Runs runs,
            ErrorResponses failures) {
        this.solver = solver;
        this.charts = charts;
        this.problems = problems;
        this.uploads = uploads;
        this.runner = runner;
        this.preview = preview;
        this.runs = runs;
        this.failures = failures;
    }

    public void addTo(RoutesConfig routes) {
        routes.post(ROOT + "/solve", answering(solver::solve));
        routes.post(ROOT + "/curves", answering(charts::costCurves));
        routes.post(ROOT + "/simulate", answering(problem -> charts.simulation(problem, SIMULATED_PERIODS)));
        routes.post(ROOT + "/read", starting(upload -> progress -> save(upload, preview.of(upload, progress))));
        routes.post(ROOT + "/plan", starting(upload -> progress -> run(upload, "plan", runner::plan, progress)));
        routes.post(
                ROOT + "/backtest",
                starting(upload -> progress -> run(upload, "backtest", runner::backtest, progress)));
        routes.get(ROOT + "/runs/{id}", gently(this::status));
        routes.get(ROOT + "/runs/{id}/{file}", this::download);
        routes.delete(ROOT + "/runs/{id}", context -> runs.drop(context.pathParam("id")));
    }

    public void dropExpiredRuns() {
        runs.dropExpired();
    }

    private Handler answering(UnaryOperator<ObjectNode> work) {
        return gently(context -> problems.answer(context, problem -> SolveService.answering(problem, work)));
    }

    private Handler starting(Function<Upload, Workers.Work<Path>> task) {
        return gently(context -> Exchange.tree(Map.of("id", runs.add(uploads.start(context, upload -> {
            upload.allow(true);
            return task.apply(upload);
        })))));
    }

    private Handler gently(Route route) {
        return context -> {
            try {
                Exchange.send(context, route.answer(context));
            } catch (RuntimeException failure) {
                failures.send(failure, context, names);
                context.status(200);
            }
        };
    }

    private JsonNode status(Context context) {
        Job<Path> job = runs.get(context.pathParam("id")).job();
        boolean done = job.isDone();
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

    private Path run(Upload upload, String name, UploadRunner.Run run, DoubleConsumer progress) throws IOException {
        Path folder = upload.folder();
        var wanted = new UploadRunner.Wanted(
                List.of(folder.resolve(name + ".csv"), folder.resolve(name + ".xlsx")),
                List.of(folder.resolve("orders.xlsx")),
                Optional.of(names),
                inTheReport -> {});
        ObjectNode report = run.apply(upload, wanted, progress).report().orElseThrow();
        try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".html"))) {
            ReportPage.write(report, out);
        }
        return save(upload, report);
    }

    private static Path save(Upload upload, JsonNode result) throws IOException {
        Files.write(upload.folder().resolve(RESULT), result.toString().getBytes(StandardCharsets.UTF_8));
        return upload.folder();
    }

    private interface Route {
        JsonNode answer(Context context) throws IOException;
    }
}
