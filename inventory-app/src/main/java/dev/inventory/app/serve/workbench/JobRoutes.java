package dev.inventory.app.serve.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.desk.ControlNames;
import dev.inventory.app.desk.Desk;
import dev.inventory.app.report.ReportPage;
import dev.inventory.app.serve.http.Downloads;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Mount;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.job.Job;
import dev.inventory.app.serve.upload.UploadRunner;
import dev.inventory.app.serve.upload.Uploads;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.PlanRequest;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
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
import java.util.stream.Stream;

/** The work that takes a while on the workspace's files. A page starts it, asks how far it is, and fetches its result. */
final class JobRoutes {
    private static final String RESULT = "result.json";

    private final Workspace workspace;
    private final Desk desk;
    private final Preview preview;
    private final UploadRunner runner;
    private final Uploads uploads;
    private final Jobs jobs;

    private interface Task {
        JsonNode run(Path folder, DoubleConsumer progress) throws IOException;
    }

    @Inject
    JobRoutes(Workspace workspace, Desk desk, Preview preview, UploadRunner runner, Uploads uploads, Jobs jobs) {
        this.workspace = workspace;
        this.desk = desk;
        this.preview = preview;
        this.runner = runner;
        this.uploads = uploads;
        this.jobs = jobs;
    }

    void addTo(Mount mount) {
        start(mount, "/read", (folder, progress) -> preview.of(request(), progress));
        start(mount, "/frontier", (folder, progress) -> preview.frontier(request(), progress));
        start(mount, "/plan", (folder, progress) -> Json.tree(desk.plan(workspace, PlanRequest.EMPTY, progress)));
        start(mount, "/backtest", this::backtest);
        mount.json(HandlerType.GET, "/jobs/{id}", this::status);
        mount.add(HandlerType.GET, "/jobs/{id}/{file}", this::download);
        mount.add(HandlerType.DELETE, "/jobs/{id}", context -> jobs.drop(context.pathParam("id")));
    }

    void dropExpired() {
        jobs.dropExpired();
    }

    private void start(Mount mount, String path, Task task) {
        mount.add(HandlerType.POST, path, context -> {
            String id = jobs.add(uploads.start(folder -> progress -> {
                Files.write(
                        folder.resolve(RESULT),
                        task.run(folder, progress).toString().getBytes(StandardCharsets.UTF_8));
                return folder;
            }));
            Exchange.send(context, Json.object().put("id", id));
        });
    }

    private Object status(Context context) {
        Job<Path> job = jobs.get(context.pathParam("id")).job();
        boolean done = job.isDone();
        if (done) {
            job.await(() -> false);
        }
        return Map.of("done", done, "started", job.hasStarted(), "progress", job.progress());
    }

    /** The client's name for a file is only compared with those that the job made. */
    private void download(Context context) throws IOException {
        Path folder = jobs.get(context.pathParam("id")).job().await(() -> false);
        try (Stream<Path> made = Files.list(folder)) {
            Path file = made.filter(each -> String.valueOf(each.getFileName()).equals(context.pathParam("file")))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(404, "", "The job made no such file."));
            Downloads.send(context, file);
        }
    }

    private JsonNode backtest(Path folder, DoubleConsumer progress) throws IOException {
        var wanted = new UploadRunner.Wanted(
                List.of(folder.resolve("backtest.csv"), folder.resolve("backtest.xlsx")),
                List.of(),
                Optional.of(new ControlNames()),
                inTheReport -> {});
        ObjectNode report =
                runner.backtest(request(), wanted, progress).report().orElseThrow();
        try (OutputStream out = Files.newOutputStream(folder.resolve("backtest.html"))) {
            ReportPage.write(report, out);
        }
        return report;
    }

    private PlanRequest request() {
        return workspace.setup().get().request(workspace.files());
    }
}
