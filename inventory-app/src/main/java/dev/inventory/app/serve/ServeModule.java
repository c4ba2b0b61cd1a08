package dev.inventory.app.serve;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provides;
import jakarta.inject.Named;
import jakarta.inject.Singleton;

/** Adds a server's own settings and workers to the services of the command line. */
final class ServeModule extends AbstractModule {
    static final String PROBLEMS = "problems";
    static final String CATALOGUES = "catalogues";

    private static final int MOST_PROBLEMS = 64;
    private static final int MOST_CATALOGUES = 32;

    /** Each uses every core. A second lets a small one pass a large one. */
    private static final int CATALOGUES_AT_ONCE = 2;

    private final Settings settings;

    private ServeModule(Settings settings) {
        this.settings = settings;
    }

    static WebServer server(Injector application, Settings settings) {
        return application.createChildInjector(new ServeModule(settings)).getInstance(WebServer.class);
    }

    @Override
    protected void configure() {
        bind(Settings.class).toInstance(settings);
        bind(Scratch.class).in(Singleton.class);
    }

    @Provides
    @Singleton
    @Named(PROBLEMS)
    Workers problems() {
        int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
        return new Workers(cores, MOST_PROBLEMS, settings.solveTime(), "--time-limit");
    }

    @Provides
    @Singleton
    @Named(CATALOGUES)
    Workers catalogues() {
        return new Workers(CATALOGUES_AT_ONCE, MOST_CATALOGUES, settings.planTime(), "--plan-time-limit");
    }
}
