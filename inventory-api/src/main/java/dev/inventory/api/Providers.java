package dev.inventory.api;

import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.solver.PolicySolver;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The distributions, solvers, simulators and forecasters that are installed, by name. Immutable. */
public final class Providers {
    /** The service interfaces. */
    public static final List<Class<?>> SERVICES =
            List.of(DemandDistribution.class, PolicySolver.class, Simulator.class, Forecaster.class);

    private final Map<String, DemandDistribution> distributions = new TreeMap<>();
    private final Map<String, Map<String, PolicySolver<?, ?>>> solvers = new TreeMap<>();
    private final Map<String, Forecaster> forecasters = new TreeMap<>();

    private final Map<String, Simulator<?>> simulators = new TreeMap<>();

    private Providers() {}

    /** Finds providers with {@link ServiceLoader}, on the current thread's context class loader. */
    public static Providers discover() {
        // A class that is registered for several services is one provider.
        Map<Class<?>, ServiceLoader.Provider<?>> byClass = new LinkedHashMap<>();
        for (Class<?> service : SERVICES) {
            ServiceLoader.load(service).stream().forEach(provider -> byClass.putIfAbsent(provider.type(), provider));
        }
        return of(byClass.values().stream().map(ServiceLoader.Provider::get).toList());
    }

    /**
     * Holds exactly the given providers. Each is registered under every one of the {@link #SERVICES} that it implements.
     *
     * @throws InvalidInputException if two of a kind share a name
     */
    public static Providers of(Collection<?> providers) {
        var all = new Providers();
        for (Object provider : providers) {
            if (SERVICES.stream().noneMatch(service -> service.isInstance(provider))) {
                throw new InvalidInputException(
                        "", provider.getClass().getName() + " implements no service interface.");
            }
            all.add(provider);
        }
        return all;
    }

    private void add(Object provider) {
        if (provider instanceof DemandDistribution distribution) {
            register(distributions, distribution.name(), distribution);
        }
        if (provider instanceof PolicySolver<?, ?> solver) {
            register(solvers.computeIfAbsent(solver.model(), model -> new TreeMap<>()), solver.method(), solver);
        }
        if (provider instanceof Simulator<?> simulator) {
            register(simulators, simulator.model(), simulator);
        }
        if (provider instanceof Forecaster forecaster) {
            register(forecasters, forecaster.name(), forecaster);
        }
    }

    /** Returns the distributions in order of name. */
    public List<DemandDistribution> distributions() {
        return List.copyOf(distributions.values());
    }

    /** Returns the solvers in order of model, then method. */
    public List<PolicySolver<?, ?>> solvers() {
        List<PolicySolver<?, ?>> all = new ArrayList<>();
        solvers.values().forEach(methods -> all.addAll(methods.values()));
        return List.copyOf(all);
    }

    /** Returns the simulators in order of model. */
    public List<Simulator<?>> simulators() {
        return List.copyOf(simulators.values());
    }

    /** Returns the forecasters in order of name. */
    public List<Forecaster> forecasters() {
        return List.copyOf(forecasters.values());
    }

    /** Returns the named distribution, or throws an {@link InvalidInputException} that suggests the nearest. */
    public DemandDistribution distribution(String name) {
        return find(distributions, "type", "an installed distribution", name);
    }

    /** Returns the named solver, or throws an {@link InvalidInputException} that suggests the nearest. */
    public PolicySolver<?, ?> solver(String model, String method) {
        if (simulators.containsKey(model) && !solvers.containsKey(model)) {
            throw new InvalidInputException("model", "\"" + model + "\" has no solver. Simulate it instead.");
        }
        return find(find(solvers, "model", "an installed model", model), "method", "a method of " + model, method);
    }

    /** Returns a model's simulator, or throws an {@link InvalidInputException} that suggests the nearest. */
    public Simulator<?> simulator(String model) {
        return find(simulators, "model", "a model that can be simulated", model);
    }

    /** Returns the named forecaster, or throws an {@link InvalidInputException} that suggests the nearest. */
    public Forecaster forecaster(String name) {
        return find(forecasters, "forecast", "an installed forecaster", name);
    }

    private static <T> void register(Map<String, T> byName, String name, T provider) {
        T earlier = byName.putIfAbsent(name, provider);
        if (earlier != null && earlier != provider) {
            throw new InvalidInputException(
                    "",
                    "%s and %s are both named \"%s\". Rename or remove one."
                            .formatted(
                                    earlier.getClass().getName(),
                                    provider.getClass().getName(),
                                    name));
        }
    }

    private static <T> T find(Map<String, T> byName, String field, String kind, String name) {
        T found = byName.get(name);
        if (found == null) {
            throw Require.unknown(field, name, kind, byName.keySet());
        }
        return found;
    }
}
