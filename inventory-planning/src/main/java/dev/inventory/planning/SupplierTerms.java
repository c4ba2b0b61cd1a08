package dev.inventory.planning;

import dev.inventory.api.Require;
import java.io.Serializable;

/**
 * Whom an item is bought from. Items with equal terms are ordered together.
 *
 * @param minOrderValue the least that an order may come to, at the items' unit costs
 * @param orderCost what an order costs to place, however many items are on it
 */
public record SupplierTerms(String name, double minOrderValue, double orderCost) implements Serializable {

    /** The terms of an item whose supplier is not known. */
    public static final SupplierTerms NONE = new SupplierTerms("", 0, 0);

    /** Checks the amounts. */
    public SupplierTerms {
        Require.nonNegative("minOrderValue", minOrderValue);
        Require.nonNegative("orderCost", orderCost);
    }

    /** Returns whether one item's order depends on the others'. */
    public boolean isJoint() {
        return minOrderValue > 0 || orderCost > 0;
    }
}
