package dev.inventory.app.serve.workbench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.desk.Intake;
import dev.inventory.app.desk.OrderFiles;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Fields;
import dev.inventory.app.serve.http.JsonBody;
import dev.inventory.app.serve.http.Mount;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.upload.Uploads;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.Setup;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;

/** The state that every page is drawn from, and the changes to the files and settings. */
final class SetupRoutes {
    private final Workspace workspace;
    private final Intake intake;
    private final Uploads uploads;
    private final OrderFiles orderFiles;

    @Inject
    SetupRoutes(Workspace workspace, Intake intake, Uploads uploads, OrderFiles orderFiles) {
        this.workspace = workspace;
        this.intake = intake;
        this.uploads = uploads;
        this.orderFiles = orderFiles;
    }

    void addTo(Mount mount) {
        mount.json(HandlerType.GET, "/state", context -> state());
        mount.json(HandlerType.PATCH, "/settings", this::changeSettings);
        mount.json(HandlerType.PATCH, "/files/{id}", context -> {
            JsonBody body = JsonBody.of(context, "version", "kind");
            int index = (int) Math.min(Integer.MAX_VALUE, Fields.id(context));
            return workspace
                    .setup()
                    .save(Intake.reassign(
                            seen(body.requireWhole("version")),
                            index,
                            body.text("kind").orElse(null)));
        });
        mount.json(
                HandlerType.POST,
                "/setup/clear",
                context -> workspace
                        .setup()
                        .save(new Setup(JsonBody.of(context, "version").requireWhole("version"), List.of(), Map.of())));
        mount.add(HandlerType.POST, "/files", context -> {
            long version = Fields.count(context.queryParamMap(), "version", Long.MAX_VALUE)
                    .orElseThrow(() -> JsonBody.missing("version"));
            Setup saved = uploads.withUnsorted(
                    context, files -> workspace.setup().save(intake.drop(workspace.files(), seen(version), files)));
            Exchange.send(context, Json.tree(saved));
        });
    }

    private ObjectNode state() {
        ObjectNode json = Json.objectOf(Map.of(
                "kinds", Intake.inputs(),
                "systems", orderFiles.systems(),
                "setup", workspace.setup().get(),
                "orders", workspace.orders().all(),
                "adjustments", workspace.adjustments().all()));
        json.put("temporary", workspace.isTemporary());
        workspace.runs().latest().ifPresent(run -> {
            json.put("stale", workspace.runs().isStale(run));
            json.set("run", Json.tree(run));
            workspace.runs().previous(run).ifPresent(previous -> json.set("previous", Json.tree(previous)));
            json.set("report", workspace.runs().report(run));
            json.set("suppliers", Json.tree(workspace.review().suppliers(run.id())));
        });
        return json;
    }

    /** Replaces the settings that are named. One with no values is removed. */
    private Setup changeSettings(Context context) {
        JsonBody body = JsonBody.of(context, "version", "settings");
        Setup setup = seen(body.requireWhole("version"));
        PlanRequest kept = setup.request();
        PlanRequest changed = PlanRequest.EMPTY;
        for (Map.Entry<String, List<String>> each :
                body.requireLists("settings").entrySet()) {
            Setting setting = Setting.withKey(each.getKey())
                    .filter(Setup::keeps)
                    .orElseThrow(() -> Refusal.badRequest(
                            each.getKey(), each.getKey() + " is not a setting that a workspace keeps."));
            kept = kept.with(setting, List.of());
            changed = changed.withTyped(setting, each.getValue());
        }
        return workspace.setup().save(setup.withSettings(kept.overriddenBy(changed)));
    }

    /** Returns the set-up under the version that the page saw, so that saving it fails if that is not the current one. */
    private Setup seen(long version) {
        Setup current = workspace.setup().get();
        return new Setup(version, current.files(), current.settings());
    }
}
