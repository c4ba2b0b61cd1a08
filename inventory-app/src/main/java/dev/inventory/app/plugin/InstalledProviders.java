package dev.inventory.app.plugin;

import dev.inventory.api.Providers;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.app.binding.Shapes;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The built-in providers and those of the plugins, and where each came from. */
public final class InstalledProviders {
    private final List<Object> unguarded = new ArrayList<>();
    private final List<Object> usable = new ArrayList<>();
    private final IdentityHashMap<Object, Path> origins = new IdentityHashMap<>();

    private final List<ClassLoader> drivers = new ArrayList<>();
    private final Consumer<Throwable> traces;

    private InstalledProviders(Consumer<Throwable> traces) {
        this.traces = traces;
    }

    /** Loads every jar in the folders, in order of name. A jar that offers nothing is reported and passed over. */
    public static InstalledProviders load(List<Path> folders, Consumer<String> warnings, Consumer<Throwable> traces) {
        var installed = new InstalledProviders(traces);
        installed.unguarded.addAll(PluginJar.providersIn(InstalledProviders.class.getClassLoader()));
        installed.usable.addAll(installed.unguarded);
        for (Path file : folders.stream()
                .flatMap(folder -> jarsIn(folder, warnings).stream())
                .distinct()
                .toList()) {
            PluginJar jar = PluginJar.load(file, traces);
            if (jar.hasJdbcDriver()) {
                installed.drivers.add(jar.loader());
            } else if (jar.providers().isEmpty()) {
                warnings.accept(file + " registers nothing in META-INF/services, so it is passed over.");
            }
            installed.add(jar);
        }
        return installed;
    }

    public Providers providers() {
        return Providers.of(usable);
    }

    /** Returns the class loaders of the jars that hold a JDBC driver. */
    public List<ClassLoader> drivers() {
        return List.copyOf(drivers);
    }

    /** Returns what hears of a plugin's failures. */
    Consumer<Throwable> traces() {
        return traces;
    }

    /** Returns "built in", or the path of the provider's jar. */
    public String origin(Object provider) {
        Path jar = origins.get(provider);
        return jar == null ? "built in" : jar.toString();
    }

    /** Adds a jar's providers, once their names are known to be free and their problems to be bindable. */
    void add(PluginJar jar) {
        for (Object provider : jar.providers()) {
            try {
                unguarded.add(provider);
                Providers.of(unguarded);
                if (provider instanceof PolicySolver<?, ?> solver) {
                    Shapes.requireBindable(solver.problemType());
                } else if (provider instanceof Simulator<?> simulator) {
                    Shapes.requireBindable(simulator.problemType());
                }
            } catch (RuntimeException | LinkageError failure) {
                traces.accept(failure);
                throw PluginJar.refusal(jar.file(), PluginJar.describe(failure));
            }
            Object guarded = PluginGuard.provider(
                    provider,
                    provider.getClass().getName() + " of the plugin "
                            + jar.file().getFileName(),
                    traces);
            usable.add(guarded);
            origins.put(guarded, jar.file());
        }
    }

    private static List<Path> jarsIn(Path folder, Consumer<String> warnings) {
        if (!Files.isDirectory(folder)) {
            throw new UnusableException("The plugin folder " + folder + " is not a folder. Check --plugins and "
                    + PluginOptions.VARIABLE + ".");
        }
        try (Stream<Path> files = Files.list(folder.toRealPath())) {
            List<Path> jars = files.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
            if (jars.isEmpty()) {
                warnings.accept("The plugin folder " + folder + " holds no jar.");
            }
            return jars;
        } catch (IOException failure) {
            throw Failures.of("read", folder, failure);
        }
    }
}
