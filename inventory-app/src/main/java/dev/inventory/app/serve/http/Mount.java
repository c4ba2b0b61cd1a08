package dev.inventory.app.serve.http;

import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.workspace.Json;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Where routes are added. Those of runs and orders are added twice: as API, and for the workbench, which words errors its own way. */
public interface Mount {
    /** Adds a route that writes its own response. The path is below the mount's root. */
    void add(HandlerType method, String path, Handler handler);

    /** Returns what the settings are called here. */
    SettingNames names();

    /** Adds a route that answers in JSON. */
    default void json(HandlerType method, String path, Function<Context, Object> answer) {
        add(method, path, context -> Exchange.send(context, Json.tree(answer.apply(context))));
    }

    /** Returns the mount whose errors have their proper status. */
    static Mount at(RoutesConfig routes, String root) {
        return of(routes, root, SettingNames.FLAGS, UnaryOperator.identity());
    }

    static Mount of(RoutesConfig routes, String root, SettingNames names, UnaryOperator<Handler> around) {
        return new Mount() {
            @Override
            public void add(HandlerType method, String path, Handler handler) {
                routes.addHttpHandler(method, root + path, around.apply(handler));
            }

            @Override
            public SettingNames names() {
                return names;
            }
        };
    }
}
