package dev.inventory.app.serve;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.inventory.app.serve.http.ServerSettings;
import dev.inventory.app.serve.job.Scratch;
import dev.inventory.app.serve.job.Workers;
import dev.inventory.app.workspace.Workspace;
import jakarta.inject.Named;
import jakarta.inject.Singleton;

/** Adds a server's own settings and workers to the services of the command line. */
public final class ServeModule extends AbstractModule {

    private static final int MOST_PROBLEMS = 64;
    private static final int MOST_CATALOGUES = 32;

    /** Each uses every core. A second lets a small one pass a large one. */
    private static final int CATALOGUES_AT_ONCE = 2;

    private final ServerSettings settings;
    private final Workspace workspace;

    public ServeModule(ServerSettings settings, Workspace workspace) {
        this.workspace = workspace;
        this.settings = settings;
    }

    @Override
    protected void configure() {
        bind(ServerSettings.class).toInstance(settings);
        bind(Workspace.class).toInstance(workspace);
        bind(Scratch.class).in(Singleton.class);
    }

    @Provides
    @Singleton
    @Named(Workers.PROBLEMS)
    Workers problems() {
        int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
        return new Workers(cores, MOST_PROBLEMS, settings.solveTime(), "--time-limit");
    }

    @Provides
    @Singleton
    @Named(Workers.CATALOGUES)
    Workers catalogues() {
        return new Workers(CATALOGUES_AT_ONCE, MOST_CATALOGUES, settings.planTime(), "--plan-time-limit");
    }
}
