package dev.inventory.app.serve;

import dev.inventory.app.serve.http.ServerSettings;
import dev.inventory.app.workspace.Workspace;

/** Makes a server once its settings are known. */
public interface ServerFactory {
    WebServer create(ServerSettings settings, Workspace workspace);
}
