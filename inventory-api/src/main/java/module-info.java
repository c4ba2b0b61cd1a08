/** The service interfaces, demand and its base classes, the probability table, discovery and errors. */
@SuppressWarnings("module") // The modules that share the numerics are compiled after this one.
module dev.inventory.api {
    requires transitive org.jspecify;
    requires hipparchus.core;
    requires hipparchus.fft;

    exports dev.inventory.api;
    exports dev.inventory.api.demand;
    exports dev.inventory.api.diagnostic;
    exports dev.inventory.api.forecast;
    exports dev.inventory.api.simulation;
    exports dev.inventory.api.solver;
    exports dev.inventory.api.internal to
            dev.inventory.distributions,
            dev.inventory.policies,
            dev.inventory.echelon,
            dev.inventory.testkit,
            dev.inventory.planning,
            dev.inventory.io;
    exports dev.inventory.api.demand.internal to
            dev.inventory.distributions,
            dev.inventory.policies,
            dev.inventory.echelon,
            dev.inventory.testkit,
            dev.inventory.planning,
            dev.inventory.io;
    exports dev.inventory.api.simulation.internal to
            dev.inventory.distributions,
            dev.inventory.policies,
            dev.inventory.echelon,
            dev.inventory.testkit,
            dev.inventory.planning,
            dev.inventory.io;
    exports dev.inventory.api.text.internal to
            dev.inventory.distributions,
            dev.inventory.policies,
            dev.inventory.echelon,
            dev.inventory.testkit,
            dev.inventory.planning,
            dev.inventory.io;

    uses dev.inventory.api.demand.DemandDistribution;
    uses dev.inventory.api.forecast.Forecaster;
    uses dev.inventory.api.simulation.Simulator;
    uses dev.inventory.api.solver.PolicySolver;
}
