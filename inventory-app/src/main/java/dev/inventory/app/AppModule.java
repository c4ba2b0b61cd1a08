package dev.inventory.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.inventory.api.Providers;
import dev.inventory.app.plugin.Installed;
import dev.inventory.app.run.Console;
import jakarta.inject.Singleton;

/** The bindings that constructors cannot state. Everything else is found through its {@code @Inject} constructor. */
final class AppModule extends AbstractModule {
    private final Console console;

    private final Installed installed;

    AppModule(Console console, Installed installed) {
        this.installed = installed;
        this.console = console;
    }

    @Override
    protected void configure() {
        bind(Console.class).toInstance(console);
        bind(Installed.class).toInstance(installed);
    }

    @Provides
    @Singleton
    Providers providers() {
        return installed.providers();
    }
}
