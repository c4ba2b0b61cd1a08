package dev.inventory.policies.rq;

import dev.inventory.policies.Measures;

/** Evaluates and optimizes (Q, r) policies, either on a lattice of positions or on the real line. */
interface BatchPolicies {
    /** Returns the cheapest policy, or the cheapest that meets the target. */
    RqPolicy best();

    /** Returns the best reorder point for a batch size. */
    double reorderPoint(double quantity);

    Measures measures(RqPolicy policy);

    /** Returns the share of time with nothing on hand. */
    double stockoutProbability(RqPolicy policy);
}
