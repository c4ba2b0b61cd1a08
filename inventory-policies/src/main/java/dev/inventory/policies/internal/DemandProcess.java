package dev.inventory.policies.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.PointMasses;

/** When, within a period, demand occurs. Continuous review depends on it, and solvers and simulators must agree. */
public enum DemandProcess {
    /** Customers come as a Poisson process, and each takes a whole number of units. */
    POISSON_CUSTOMERS,

    /** The whole of each period's demand comes at one instant. A table says nothing of parts of a period. */
    ONCE_PER_PERIOD,

    /** Single units, evenly spaced through each period. */
    SINGLE_UNITS,

    /** A continuous flow. */
    FLOW;

    /** Returns the process of a demand per period, given also its total over the lead time. */
    static DemandProcess of(Demand demand, Demand lead) {
        boolean whole = demand.isDiscrete() && lead.isDiscrete();
        if (demand.customers().isPresent()) {
            return whole ? POISSON_CUSTOMERS : FLOW;
        }
        if (demand.variance() > 0 && !demand.isDivisible() && PointMasses.describe(demand)) {
            return ONCE_PER_PERIOD;
        }
        return whole ? SINGLE_UNITS : FLOW;
    }
}
