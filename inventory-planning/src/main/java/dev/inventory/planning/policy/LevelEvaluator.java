package dev.inventory.planning.policy;

/** Measures any levels under the model that an item's own came from. */
interface LevelEvaluator {
    ReorderRule evaluate(double reorderPoint, double orderUpTo);
}
