package dev.inventory.app.serve;

import dev.inventory.app.serve.http.ServerSettings;

/** Makes a server once its settings are known. */
public interface ServerFactory {
    WebServer create(ServerSettings settings);
}
