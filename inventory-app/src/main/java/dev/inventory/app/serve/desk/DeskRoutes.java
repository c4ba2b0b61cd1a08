package dev.inventory.app.serve.desk;

import dev.inventory.app.desk.Desk;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Mount;
import dev.inventory.app.serve.upload.Uploads;
import dev.inventory.app.workspace.Run;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import io.javalin.http.Context;
import jakarta.inject.Inject;
import java.io.IOException;

/** All the routes of runs and orders. */
public final class DeskRoutes {
    private final Workspace workspace;
    private final Desk desk;
    private final Uploads uploads;
    private final RunRoutes runs;
    private final OrderRoutes orders;

    @Inject
    DeskRoutes(Workspace workspace, Desk desk, Uploads uploads, RunRoutes runs, OrderRoutes orders) {
        this.workspace = workspace;
        this.desk = desk;
        this.uploads = uploads;
        this.runs = runs;
        this.orders = orders;
    }

    public void addTo(Mount mount) {
        runs.addTo(mount);
        orders.addTo(mount);
    }

    /** Makes a run, with any files and settings that are sent, and answers when it is kept. */
    public void plan(Context context) throws IOException {
        Exchange.allowQuery(context);
        boolean empty = !context.isMultipartFormData() && Exchange.body(context).length == 0;
        Uploads.Started<Run> started = empty
                ? uploads.start(folder -> progress -> desk.plan(workspace, PlanRequest.EMPTY, progress))
                : uploads.start(context, upload -> {
                    upload.allow(false, Setting.COMPANY.key());
                    return progress -> desk.plan(workspace, upload.request(), progress);
                });
        try {
            Run run = started.job().await(() -> Exchange.isAbandoned(context));
            Exchange.send(context, runs.describe(run));
        } finally {
            uploads.discard(started);
        }
    }
}
