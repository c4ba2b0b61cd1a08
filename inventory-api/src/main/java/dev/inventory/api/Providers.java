package dev.inventory.api;

import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.solver.PolicySolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The distributions, solvers and forecasters that are installed, by name. Immutable. */
public final class Providers {
    private final Map<String, DemandDistribution> distributions = new TreeMap<>();
    private final Map<String, Map<String, PolicySolver<?, ?>>> solvers = new TreeMap<>();
    private final Map<String, Forecaster> forecasters = new TreeMap<>();

    private Providers() {}

    /** Finds providers with {@link ServiceLoader}, on the current thread's context class loader. */
    public static Providers discover() {
        List<PolicySolver<?, ?>> solvers = new ArrayList<>();
        ServiceLoader.load(PolicySolver.class).forEach(solvers::add);
        return of(ServiceLoader.load(DemandDistribution.class), solvers, ServiceLoader.load(Forecaster.class));
    }

    /**
     * Holds exactly the given providers.
     *
     * @throws InvalidInputException if two of a kind share a name
     */
    public static Providers of(
            Iterable<? extends DemandDistribution> distributions,
            Iterable<? extends PolicySolver<?, ?>> solvers,
            Iterable<? extends Forecaster> forecasters) {
        var providers = new Providers();
        for (DemandDistribution distribution : distributions) {
            register(providers.distributions, distribution.name(), distribution);
        }
        for (PolicySolver<?, ?> solver : solvers) {
            register(providers.solvers.computeIfAbsent(solver.model(), m -> new TreeMap<>()), solver.method(), solver);
        }
        for (Forecaster forecaster : forecasters) {
            register(providers.forecasters, forecaster.name(), forecaster);
        }
        return providers;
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
        return find(find(solvers, "model", "an installed model", model), "method", "a method of " + model, method);
    }

    /** Returns the named forecaster, or throws an {@link InvalidInputException} that suggests the nearest. */
    public Forecaster forecaster(String name) {
        return find(forecasters, "forecast", "an installed forecaster", name);
    }

    private static <T> void register(Map<String, T> byName, String name, T provider) {
        T earlier = byName.putIfAbsent(name, provider);
        if (earlier != null) {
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
