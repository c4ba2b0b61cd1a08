package dev.inventory.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.inventory.app.console.Console;
import dev.inventory.app.plugin.InstalledProviders;
import dev.inventory.app.serve.ServeModule;
import dev.inventory.app.serve.ServerFactory;
import dev.inventory.app.serve.WebServer;
import dev.inventory.app.serve.http.ServerSettings;
import dev.inventory.app.workspace.Workspace;
import java.util.List;
import picocli.CommandLine;

/** The only class that holds the injector. */
final class CompositionRoot implements CommandLine.IFactory {
    private final Injector injector;

    /** A test's {@code overrides} replace bindings, or add to the sets. */
    CompositionRoot(Console console, InstalledProviders installed, List<Module> overrides) {
        Module app = Modules.combine(
                new AppModule(console, installed),
                new PipelineModule(),
                binder -> binder.bind(ServerFactory.class).toInstance(this::server));
        injector = Guice.createInjector(
                overrides.isEmpty() ? app : Modules.override(app).with(overrides));
    }

    /** Guice makes the commands; picocli makes its own helpers, such as the lists behind options. */
    @Override
    public <K> K create(Class<K> type) throws Exception {
        return type.isAnnotationPresent(CommandLine.Command.class)
                ? injector.getInstance(type)
                : CommandLine.defaultFactory().create(type);
    }

    /** A child injector, so that no other command pays for loading the server. */
    private WebServer server(ServerSettings settings, Workspace workspace) {
        return injector.createChildInjector(new ServeModule(settings, workspace))
                .getInstance(WebServer.class);
    }
}
