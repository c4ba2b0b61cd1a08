package dev.inventory.api.solver;

/**
 * Bounds on a quantity, both included.
 *
 * @param lower the least it can be
 * @param upper the most it can be
 */
public record Range(double lower, double upper) {}
