package dev.inventory.app.serve.workbench;

import dev.inventory.app.desk.AdjustmentChecks;
import dev.inventory.app.serve.http.Fields;
import dev.inventory.app.serve.http.JsonBody;
import dev.inventory.app.serve.http.Mount;
import dev.inventory.app.workspace.ItemAdjustment;
import dev.inventory.app.workspace.ItemRow;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.ReviewStore;
import dev.inventory.app.workspace.Run;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.app.workspace.WorkspaceException;
import dev.inventory.io.history.Keys;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;

/** One item's panel: its charts and reasons, and its adjustments. */
final class ItemRoutes {
    private final Workspace workspace;

    @Inject
    ItemRoutes(Workspace workspace) {
        this.workspace = workspace;
    }

    void addTo(Mount mount) {
        mount.json(HandlerType.POST, "/item", this::item);
        mount.json(HandlerType.POST, "/adjustments", this::adjust);
        mount.json(HandlerType.POST, "/adjustments/{id}/undo", context -> setUndone(context, true));
        mount.json(HandlerType.POST, "/adjustments/{id}/redo", context -> setUndone(context, false));
    }

    /** Returns an item as the latest run has it. */
    private Object item(Context context) {
        List<String> key = JsonBody.of(context, "key").requireTexts("key");
        long run = workspace.runs().latest().map(Run::id).orElse(0L);
        ItemRow row = workspace.items().named(run, List.of(Keys.join(key))).stream()
                .findFirst()
                .orElseThrow(() -> WorkspaceException.notFound(String.join(" ", key) + " is not in the latest plan."));
        return Map.of(
                "run", run, "row", row, "detail", Json.parse(workspace.items().detail(run, row.position())));
    }

    private Object adjust(Context context) {
        JsonBody body = JsonBody.of(context, "run", "key", "version", "kind", "start", "end", "amount", "note");
        var seen =
                new ReviewStore.Seen(body.requireWhole("run"), body.requireTexts("key"), body.requireWhole("version"));
        var draft = new ItemAdjustment.Draft(
                Fields.choice(Map.of("kind", List.of(body.requireText("kind"))), "kind", ItemAdjustment.Kind.class)
                        .orElseThrow(),
                body.text("start").orElse(null),
                body.text("end").orElse(null),
                body.number("amount").orElse(null),
                body.text("note").orElse("").strip());
        return Map.of(
                "id",
                workspace
                        .adjustments()
                        .add(
                                seen,
                                AdjustmentChecks.checked(
                                        draft, workspace.runs().get(seen.run()).basis())));
    }

    private Object setUndone(Context context, boolean undone) {
        workspace.adjustments().setUndone(Fields.id(context), undone);
        return Map.of("undone", undone);
    }
}
