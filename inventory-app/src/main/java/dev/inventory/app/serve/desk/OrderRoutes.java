package dev.inventory.app.serve.desk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.desk.OrderFiles;
import dev.inventory.app.serve.http.Downloads;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Fields;
import dev.inventory.app.serve.http.JsonBody;
import dev.inventory.app.serve.http.Mount;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.job.Scratch;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.app.workspace.WorkspaceException;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A workspace's approved orders. */
final class OrderRoutes {
    /** What to know before importing a file. It is percent-encoded, since a header cannot carry all text. */
    private static final String WARNING = "Inventory-Warning";

    private enum Format {
        JSON,
        CSV,
        XLSX,
        HTML
    }

    private final Workspace workspace;
    private final OrderFiles files;
    private final Scratch scratch;

    @Inject
    OrderRoutes(Workspace workspace, OrderFiles files, Scratch scratch) {
        this.workspace = workspace;
        this.files = files;
        this.scratch = scratch;
    }

    void addTo(Mount mount) {
        mount.json(HandlerType.GET, "/orders", context -> {
            Exchange.allowQuery(context);
            return Map.of("orders", workspace.orders().all());
        });
        mount.json(HandlerType.POST, "/orders", context -> {
            JsonBody body = JsonBody.of(context, "run", "supplier", "version");
            return withLines(workspace
                    .orders()
                    .approve(
                            body.requireWhole("run"),
                            body.requireText("supplier"),
                            body.whole("version").orElse(null)));
        });
        mount.json(HandlerType.PATCH, "/orders/{id}", context -> {
            JsonBody body = JsonBody.of(context, "version", "status", "reference");
            return withLines(workspace
                    .orders()
                    .change(
                            Fields.id(context),
                            body.requireWhole("version"),
                            body.text("status").orElse(null),
                            body.text("reference").orElse(null)));
        });
        mount.add(HandlerType.GET, "/orders/{id}", context -> send(context, mount.names()));
    }

    private void send(Context context, SettingNames names) throws IOException {
        Exchange.allowQuery(context, "format", "export");
        Order order = workspace.orders().get(Fields.id(context));
        Optional<String> system = Fields.one(context.queryParamMap(), "export", text -> text, "a system");
        Format format = Fields.choice(context.queryParamMap(), "format", Format.class)
                .orElse(system.isPresent() ? Format.CSV : Format.JSON);
        if (system.isPresent() && format != Format.CSV && format != Format.XLSX) {
            throw Refusal.badRequest("format", "An import file is a table. Give csv or xlsx.");
        } else if (format == Format.JSON) {
            Exchange.send(context, withLines(order));
            return;
        }
        if (order.status().equals(Order.CANCELLED)) {
            throw WorkspaceException.conflict(
                    "The order " + order.reference() + " is cancelled, so there is nothing to send.");
        }
        scratch.inFolder(folder -> {
            // The user may have given the order any number, and it becomes a path and a header.
            String name = (order.reference() + system.map(each -> "-" + each).orElse(""))
                    .replaceAll("[^\\w-]", "_")
                    .replaceFirst("^-", "_");
            Path file = folder.resolve(
                    Ascii.truncate(name, 100, "") + "." + format.name().toLowerCase(Locale.ROOT));
            if (system.isEmpty()) {
                files.write(workspace, order, file);
            } else {
                String warning = Diagnostic.join(files.export(workspace, order, system.get(), file), names);
                if (!warning.isEmpty()) {
                    context.header(
                            WARNING,
                            URLEncoder.encode(warning, StandardCharsets.UTF_8).replace("+", "%20"));
                }
            }
            Downloads.send(context, file);
            return file;
        });
    }

    private ObjectNode withLines(Order order) {
        return Json.objectOf(order).set("lines", Json.tree(workspace.orders().lines(order.id())));
    }
}
