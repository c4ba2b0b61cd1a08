/** Single-item solvers and simulators. */
module dev.inventory.policies {
    requires transitive dev.inventory.api;

    exports dev.inventory.policies;
    exports dev.inventory.policies.basestock;
    exports dev.inventory.policies.eoq;
    exports dev.inventory.policies.finitehorizon;
    exports dev.inventory.policies.jointreplenishment;
    exports dev.inventory.policies.lotsizing;
    exports dev.inventory.policies.newsvendor;
    exports dev.inventory.policies.rq;
    exports dev.inventory.policies.simulation;
    exports dev.inventory.policies.ss;

    provides dev.inventory.api.solver.PolicySolver with
            dev.inventory.policies.basestock.BaseStockSolver,
            dev.inventory.policies.eoq.EoqSolver,
            dev.inventory.policies.finitehorizon.FiniteHorizonMyopic,
            dev.inventory.policies.finitehorizon.FiniteHorizonScarf,
            dev.inventory.policies.finitehorizon.FiniteHorizonSolver,
            dev.inventory.policies.jointreplenishment.JointReplenishmentSilver,
            dev.inventory.policies.jointreplenishment.JointReplenishmentSolver,
            dev.inventory.policies.lotsizing.WagnerWhitin,
            dev.inventory.policies.newsvendor.NewsvendorScarf,
            dev.inventory.policies.newsvendor.NewsvendorSolver,
            dev.inventory.policies.rq.FedergruenZheng,
            dev.inventory.policies.rq.RqEoq,
            dev.inventory.policies.rq.RqGallego,
            dev.inventory.policies.rq.RqSqrt2Eoq,
            dev.inventory.policies.ss.PowerApproximation,
            dev.inventory.policies.ss.ZhengFedergruen;
    provides dev.inventory.api.simulation.Simulator with
            dev.inventory.policies.simulation.BaseStockSimulator,
            dev.inventory.policies.simulation.EoqSimulator,
            dev.inventory.policies.simulation.FiniteHorizonSimulator,
            dev.inventory.policies.simulation.NewsvendorSimulator,
            dev.inventory.policies.simulation.RqSimulator,
            dev.inventory.policies.simulation.SsSimulator;
}
