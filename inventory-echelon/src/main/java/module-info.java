/** Multi-echelon solvers and simulators. */
@SuppressWarnings("module") // The module that shares the allocation is compiled after this one.
module dev.inventory.echelon {
    requires transitive dev.inventory.api;

    exports dev.inventory.echelon;
    exports dev.inventory.echelon.allocation to
            dev.inventory.planning;
    exports dev.inventory.echelon.distribution;
    exports dev.inventory.echelon.network;
    exports dev.inventory.echelon.placement;
    exports dev.inventory.echelon.serial;
    exports dev.inventory.echelon.warehouse;

    provides dev.inventory.api.solver.PolicySolver with
            dev.inventory.echelon.serial.ClarkScarf,
            dev.inventory.echelon.serial.ShangSong,
            dev.inventory.echelon.warehouse.WarehouseSolver,
            dev.inventory.echelon.warehouse.TwoMoment,
            dev.inventory.echelon.placement.GravesWillems,
            dev.inventory.echelon.network.NetworkSolver,
            dev.inventory.echelon.distribution.DistributionSolver;
    provides dev.inventory.api.simulation.Simulator with
            dev.inventory.echelon.serial.SerialSimulator,
            dev.inventory.echelon.warehouse.WarehouseSimulator,
            dev.inventory.echelon.placement.PlacementSimulator,
            dev.inventory.echelon.network.NetworkSimulator,
            dev.inventory.echelon.distribution.DistributionSimulator;
}
