/** Single-item solvers. */
module dev.inventory.policies {
    requires transitive dev.inventory.api;

    exports dev.inventory.policies;
    exports dev.inventory.policies.basestock;
    exports dev.inventory.policies.finitehorizon;
    exports dev.inventory.policies.newsvendor;
    exports dev.inventory.policies.ss;

    provides dev.inventory.api.solver.PolicySolver with
            dev.inventory.policies.basestock.BaseStockSolver,
            dev.inventory.policies.finitehorizon.FiniteHorizonMyopic,
            dev.inventory.policies.finitehorizon.FiniteHorizonScarf,
            dev.inventory.policies.finitehorizon.FiniteHorizonSolver,
            dev.inventory.policies.newsvendor.NewsvendorSolver,
            dev.inventory.policies.ss.ZhengFedergruen;
}
