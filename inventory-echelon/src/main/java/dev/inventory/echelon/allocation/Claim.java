package dev.inventory.echelon.allocation;

import java.util.function.DoubleUnaryOperator;

/**
 * What one location asks of its source today.
 *
 * @param wanted a quantity that it could be sent
 * @param step what a shipment is a multiple of; zero if any will do
 * @param smallest the least that is worth sending, which is a multiple of the step
 * @param cost convex, of being sent some units fewer than it wants
 */
public record Claim(double wanted, double step, double smallest, DoubleUnaryOperator cost) {}
