package dev.inventory.app.plugin;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.jar.JarFile;

/** The providers that one jar registers, as it wrote them. */
record PluginJar(Path file, List<Object> providers, PluginClassLoader loader) {
    /** Loads a jar, or throws an {@link UnusableException} that names it and the cause. */
    static PluginJar load(Path file, Consumer<Throwable> traces) {
        try {
            // A class loader takes a corrupt jar for an empty one.
            new JarFile(file.toFile()).close();
            var loader = new PluginClassLoader(file);
            return new PluginJar(file, providersIn(loader), loader);
        } catch (IOException unreadable) {
            throw refusal(
                    file, "it is not a readable jar (" + unreadable.getMessage() + "). Build or download it again.");
        } catch (ServiceConfigurationError | LinkageError failure) {
            traces.accept(failure);
            throw refusal(file, describe(failure));
        }
    }

    /** Returns one instance of each class that is registered, however many services it is registered for. */
    static List<Object> providersIn(ClassLoader loader) {
        Map<Class<?>, Object> byClass = new LinkedHashMap<>();
        for (Class<?> service : Providers.SERVICES) {
            ServiceLoader.load(service, loader).stream()
                    .forEach(provider -> byClass.computeIfAbsent(provider.type(), unused -> provider.get()));
        }
        return List.copyOf(byClass.values());
    }

    boolean hasJdbcDriver() {
        return loader.findResource("META-INF/services/java.sql.Driver") != null;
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
