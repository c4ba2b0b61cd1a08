package dev.inventory.planning.item;

import java.math.RoundingMode;

/**
 * The quantities that a supplier takes.
 *
 * @param packSize zero if any quantity will do
 * @param packRounding which way an order goes between two whole packs: {@code CEILING}, {@code HALF_UP} or {@code FLOOR}
 */
public record OrderConstraints(double minOrder, double packSize, RoundingMode packRounding) {}
