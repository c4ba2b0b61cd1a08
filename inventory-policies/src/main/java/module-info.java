/** Single-item solvers and simulators. */
module dev.inventory.policies {
    requires transitive dev.inventory.api;

    exports dev.inventory.policies;
    exports dev.inventory.policies.basestock;
    exports dev.inventory.policies.disruptions;
    exports dev.inventory.policies.eoq;
    exports dev.inventory.policies.finitehorizon;
    exports dev.inventory.policies.jointreplenishment;
    exports dev.inventory.policies.lostsales;
    exports dev.inventory.policies.lotsizing;
    exports dev.inventory.policies.newsvendor;
    exports dev.inventory.policies.perishable;
    exports dev.inventory.policies.randomyield;
    exports dev.inventory.policies.rq;
    exports dev.inventory.policies.simulation;
    exports dev.inventory.policies.ss;

    provides dev.inventory.api.solver.PolicySolver with
            dev.inventory.policies.basestock.BaseStockSolver,
            dev.inventory.policies.disruptions.BaseStockDisruptionsSolver,
            dev.inventory.policies.disruptions.EoqDisruptionsSolver,
            dev.inventory.policies.eoq.EoqSolver,
            dev.inventory.policies.finitehorizon.FiniteHorizonMyopic,
            dev.inventory.policies.finitehorizon.FiniteHorizonScarf,
            dev.inventory.policies.finitehorizon.FiniteHorizonSolver,
            dev.inventory.policies.jointreplenishment.JointReplenishmentSilver,
            dev.inventory.policies.jointreplenishment.JointReplenishmentSolver,
            dev.inventory.policies.lostsales.LostSalesBaseStock,
            dev.inventory.policies.lostsales.LostSalesCappedBaseStock,
            dev.inventory.policies.lostsales.LostSalesMyopic,
            dev.inventory.policies.lostsales.LostSalesSolver,
            dev.inventory.policies.lostsales.LostSalesSs,
            dev.inventory.policies.lotsizing.WagnerWhitin,
            dev.inventory.policies.newsvendor.NewsvendorScarf,
            dev.inventory.policies.newsvendor.NewsvendorSolver,
            dev.inventory.policies.perishable.PerishableBaseStock,
            dev.inventory.policies.perishable.PerishableCappedBaseStock,
            dev.inventory.policies.perishable.PerishableSolver,
            dev.inventory.policies.randomyield.EoqYieldSolver,
            dev.inventory.policies.randomyield.NewsvendorYieldSolver,
            dev.inventory.policies.rq.FedergruenZheng,
            dev.inventory.policies.rq.RqEoq,
            dev.inventory.policies.rq.RqEoqSafetyStock,
            dev.inventory.policies.rq.RqGallego,
            dev.inventory.policies.rq.RqLossFunction,
            dev.inventory.policies.rq.RqSqrt2Eoq,
            dev.inventory.policies.ss.PowerApproximation,
            dev.inventory.policies.ss.ZhengFedergruen;
    provides dev.inventory.api.simulation.Simulator with
            dev.inventory.policies.disruptions.BaseStockDisruptionsSimulator,
            dev.inventory.policies.disruptions.EoqDisruptionsSimulator,
            dev.inventory.policies.lostsales.LostSalesSimulator,
            dev.inventory.policies.perishable.PerishableSimulator,
            dev.inventory.policies.randomyield.EoqYieldSimulator,
            dev.inventory.policies.randomyield.NewsvendorYieldSimulator,
            dev.inventory.policies.simulation.BaseStockSimulator,
            dev.inventory.policies.simulation.EoqSimulator,
            dev.inventory.policies.simulation.FiniteHorizonSimulator,
            dev.inventory.policies.simulation.NewsvendorSimulator,
            dev.inventory.policies.simulation.RqSimulator,
            dev.inventory.policies.simulation.SsSimulator;
}
