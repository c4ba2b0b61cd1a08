package dev.inventory.api.demand;

/**
 * Customers who arrive as a Poisson process and ask for independent quantities.
 *
 * @param rate customers per period
 * @param size the units that one customer asks for; discrete, and at least 1
 */
public record Customers(double rate, Demand size) {}
