package dev.inventory.app.plugin;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.app.run.UnusableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;

/** The providers that one jar registers, as it wrote them. */
record PluginJar(Path file, List<Object> providers) {
    /** Loads a jar, or throws an {@link UnusableException} that names it and the cause. */
    static PluginJar load(Path file) {
        try {
            // A class loader takes a corrupt jar for an empty one.
            new JarFile(file.toFile()).close();
            var loader = new PluginClassLoader(file);
            List<Object> providers = new ArrayList<>();
            Providers.SERVICES.forEach(
                    service -> ServiceLoader.load(service, loader).forEach(providers::add));
            return new PluginJar(file, List.copyOf(providers));
        } catch (IOException unreadable) {
            throw refusal(
                    file, "it is not a readable jar (" + unreadable.getMessage() + "). Build or download it again.");
        } catch (ServiceConfigurationError | LinkageError failure) {
            throw refusal(file, describe(failure));
        }
    }

    static UnusableException refusal(Path file, String cause) {
        return new UnusableException("Cannot load the plugin " + file + ": " + cause);
    }

    static String describe(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof NoClassDefFoundError)) {
            cause = cause.getCause();
        }
        if (cause instanceof UnsupportedClassVersionError) {
            int running = Runtime.version().feature();
            return "it was built for a newer Java than " + running + ". Build it with --release " + running
                    + ", or run a newer Java.";
        } else if (cause instanceof NoClassDefFoundError) {
            return "it needs the class " + cause.getMessage()
                    + ". Put that library inside the jar, or name it in the manifest's Class-Path.";
        }
        return cause instanceof InvalidInputException
                ? String.valueOf(cause.getMessage())
                : cause + ". Mend or remove it.";
    }
}
