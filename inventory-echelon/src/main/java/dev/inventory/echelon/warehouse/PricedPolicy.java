package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import dev.inventory.echelon.StageMeasures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A policy with its measures. */
record PricedPolicy(WarehousePolicy policy, WarehouseMeasures measures) {
    /** Prices the stock of every stage. */
    static PricedPolicy of(
            WarehouseProblem problem,
            WarehousePolicy policy,
            StageMeasures warehouse,
            List<RetailerMeasures> retailers) {
        double rate = problem.warehouse().holdingCost();
        double holding = rate * warehouse.onHand();
        double transit = 0;
        double shortage = 0;
        for (int i = 0; i < retailers.size(); i++) {
            Retailer retailer = problem.retailers().get(i);
            holding += retailer.holdingCost() * retailers.get(i).onHand();
            transit += rate * retailers.get(i).inTransit();
            shortage += retailer.shortageCost() * retailers.get(i).backorders();
        }
        return new PricedPolicy(policy, new WarehouseMeasures(holding, transit, shortage, warehouse, retailers));
    }

    double cost() {
        return measures.totalCost();
    }

    WarehouseSolution solution(Caveats caveats, @Nullable Gap gap) {
        return new WarehouseSolution(caveats.exact(), policy, cost(), measures, gap, caveats.warnings());
    }
}
