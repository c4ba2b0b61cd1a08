package dev.inventory.app.serve.workbench;

import dev.inventory.app.report.Assets;
import dev.inventory.app.serve.http.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The workbench's page and its assets. They hold no one's data, so they need no token. */
public final class Pages {
    private static final String ASSETS = "/assets/";
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "csv",
            "text/csv",
            "json",
            "application/json");

    private Pages() {}

    public static void addTo(RoutesConfig routes) {
        routes.get("/", context -> send(context, "workbench/index.html"));
        routes.get(
                ASSETS + "{folder}/{name}",
                context -> send(context, context.pathParam("folder") + "/" + context.pathParam("name")));
    }

    public static boolean isPage(String path) {
        return path.equals("/") || path.matches(ASSETS + "[a-z]+/[a-z-]+\\.[a-z]+");
    }

    private static void send(Context context, String name) {
        String text = Assets.find(name).orElseThrow(() -> new Refusal(404, "", "There is no such asset."));
        String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain");
        context.contentType(type + "; charset=utf-8").result(text.getBytes(StandardCharsets.UTF_8));
    }
}
