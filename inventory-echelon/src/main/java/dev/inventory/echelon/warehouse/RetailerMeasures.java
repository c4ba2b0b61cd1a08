package dev.inventory.echelon.warehouse;

import org.jspecify.annotations.Nullable;

/**
 * One retailer's long-run averages.
 *
 * @param onHand units in stock
 * @param backorders units owed to customers
 * @param inTransit units on the way from the warehouse
 * @param serviceLevel the share of time in which no customer waits
 * @param fillRate the share of units served at once; null in a two-moment estimate
 */
public record RetailerMeasures(
        double onHand,
        double backorders,
        double inTransit,
        double serviceLevel,
        @Nullable Double fillRate) {}
