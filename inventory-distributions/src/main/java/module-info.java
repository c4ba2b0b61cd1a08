/** The built-in demand families. */
module dev.inventory.distributions {
    requires transitive dev.inventory.api;
    requires hipparchus.core;

    exports dev.inventory.distributions;

    provides dev.inventory.api.demand.DemandDistribution with
            dev.inventory.distributions.CompoundPoisson,
            dev.inventory.distributions.Constant,
            dev.inventory.distributions.Discrete,
            dev.inventory.distributions.Empirical,
            dev.inventory.distributions.Gamma,
            dev.inventory.distributions.Lognormal,
            dev.inventory.distributions.NegativeBinomial,
            dev.inventory.distributions.Normal,
            dev.inventory.distributions.Poisson,
            dev.inventory.distributions.Uniform;
}
