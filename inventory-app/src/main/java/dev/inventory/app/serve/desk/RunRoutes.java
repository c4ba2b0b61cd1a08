package dev.inventory.app.serve.desk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.desk.PlanFiles;
import dev.inventory.app.serve.http.Downloads;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Fields;
import dev.inventory.app.serve.http.JsonBody;
import dev.inventory.app.serve.http.Mount;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.job.Scratch;
import dev.inventory.app.workspace.ItemQuery;
import dev.inventory.app.workspace.ItemRow;
import dev.inventory.app.workspace.ItemStore;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.OutcomeStore;
import dev.inventory.app.workspace.ReviewStore;
import dev.inventory.app.workspace.Run;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.app.workspace.WorkspaceException;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A workspace's runs, and their items. */
final class RunRoutes {
    private static final long USUAL_PAGE = 50;
    private static final long LARGEST_PAGE = 1000;

    private enum Format {
        JSON,
        CSV,
        XLSX,
        HTML
    }

    private final Workspace workspace;
    private final PlanFiles files;
    private final Scratch scratch;

    @Inject
    RunRoutes(Workspace workspace, PlanFiles files, Scratch scratch) {
        this.workspace = workspace;
        this.files = files;
        this.scratch = scratch;
    }

    void addTo(Mount mount) {
        mount.json(HandlerType.GET, "/runs", context -> {
            Exchange.allowQuery(context);
            return Map.of(
                    "runs",
                    workspace.runs().all(),
                    "outcomes",
                    workspace.outcomes().all());
        });
        mount.json(HandlerType.GET, "/runs/{id}", context -> {
            Exchange.allowQuery(context);
            return describe(run(context));
        });
        mount.add(HandlerType.GET, "/runs/{id}/items", this::items);
        mount.json(HandlerType.PATCH, "/runs/{id}/items", this::edit);
        mount.json(HandlerType.GET, "/runs/{id}/changes", this::changes);
        mount.json(HandlerType.GET, "/runs/{id}/outcome", this::outcome);
    }

    /** Returns a run with what its review has come to. */
    ObjectNode describe(Run run) {
        ObjectNode json = Json.objectOf(run);
        json.put("stale", workspace.runs().isStale(run))
                .set("suppliers", Json.tree(workspace.review().suppliers(run.id())));
        return json.set("diagnostics", workspace.runs().diagnostics(run));
    }

    private void items(Context context) throws IOException {
        Exchange.allowQuery(context, "supplier", "show", "search", "sort", "descending", "offset", "limit", "format");
        Map<String, List<String>> fields = context.queryParamMap();
        var query = new ItemQuery(
                run(context).id(),
                Fields.one(fields, "supplier", text -> text, "a name").orElse(null),
                Fields.choice(fields, "show", ItemQuery.Show.class).orElse(ItemQuery.Show.ALL),
                Fields.one(fields, "search", text -> text, "words").orElse(""),
                Fields.choice(fields, "sort", ItemQuery.Sort.class).orElse(ItemQuery.Sort.PRIORITY),
                Fields.one(fields, "descending", Fields::trueOrFalse, "true or false")
                        .orElse(false));
        Format format = Fields.choice(fields, "format", Format.class).orElse(Format.JSON);
        if (query.descending() && query.sort() == ItemQuery.Sort.PRIORITY) {
            throw Refusal.badRequest("descending", "descending goes with a column to sort by. Give sort too.");
        } else if (format == Format.JSON) {
            Exchange.send(context, Json.tree(workspace.items().page(query, offset(context), limit(context))));
        } else if (fields.containsKey("offset") || fields.containsKey("limit")) {
            throw Refusal.badRequest("format", "A file has every row that is found. Leave out offset and limit.");
        } else {
            scratch.inFolder(folder -> {
                Path file = folder.resolve("plan." + format.name().toLowerCase(Locale.ROOT));
                if (format == Format.HTML) {
                    files.report(workspace, query, file);
                } else {
                    files.table(workspace, query, file);
                }
                Downloads.send(context, file);
                return file;
            });
        }
    }

    private ItemRow edit(Context context) {
        JsonBody body = JsonBody.of(context, "key", "version", "quantity", "note");
        if (!body.has("quantity")) {
            throw JsonBody.missing("quantity");
        }
        var seen = new ReviewStore.Seen(run(context).id(), body.requireTexts("key"), body.requireWhole("version"));
        return workspace
                .review()
                .edit(
                        seen,
                        body.number("quantity").orElse(null),
                        body.text("note").orElse(""));
    }

    private Object changes(Context context) {
        Exchange.allowQuery(context, "since", "offset", "limit");
        Run run = run(context);
        Run since = Fields.count(context.queryParamMap(), "since", Long.MAX_VALUE)
                .map(workspace.runs()::get)
                .or(() -> workspace.runs().previous(run))
                .orElseThrow(() -> WorkspaceException.notFound("There is no earlier run to compare with."));
        return workspace.items().changes(since.id(), run.id(), offset(context), limit(context));
    }

    private Object outcome(Context context) {
        Exchange.allowQuery(context, "offset", "limit");
        long run = run(context).id();
        OutcomeStore.Outcome outcome = workspace.outcomes().all().stream()
                .filter(each -> each.run() == run)
                .findFirst()
                .orElseThrow(() -> WorkspaceException.notFound(
                        "Run " + run + " has not been scored. The outcomes in the list of runs say which have."));
        return new ItemStore.Page<>(
                outcome.score().items(), workspace.outcomes().items(run, offset(context), limit(context)));
    }

    private Run run(Context context) {
        return context.pathParam("id").equals("latest")
                ? workspace
                        .runs()
                        .latest()
                        .orElseThrow(() -> WorkspaceException.notFound("The workspace has no run yet. Make one."))
                : workspace.runs().get(Fields.id(context));
    }

    private static long offset(Context context) {
        return Fields.count(context.queryParamMap(), "offset", Long.MAX_VALUE).orElse(0L);
    }

    private static int limit(Context context) {
        return Math.toIntExact(
                Fields.count(context.queryParamMap(), "limit", LARGEST_PAGE).orElse(USUAL_PAGE));
    }
}
