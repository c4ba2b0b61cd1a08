package dev.inventory.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.inventory.api.Providers;
import dev.inventory.app.console.Console;
import dev.inventory.app.plugin.InstalledProviders;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;

/** The bindings that every command shares. Everything else is found through its {@code @Inject} constructor. */
final class AppModule extends AbstractModule {
    private final Console console;
    private final InstalledProviders installed;

    AppModule(Console console, InstalledProviders installed) {
        this.installed = installed;
        this.console = console;
    }

    @Override
    protected void configure() {
        bind(Console.class).toInstance(console);
        bind(InstalledProviders.class).toInstance(installed);
        bind(Clock.class).toInstance(Clock.system(ZoneId.systemDefault()));
    }

    @Provides
    @Singleton
    Providers providers() {
        return installed.providers();
    }
}
