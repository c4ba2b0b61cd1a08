package dev.inventory.policies.eoq;

/** Which units of an order get the price of a break that the order reaches. */
public enum Discount {
    /** Every unit of the order. */
    ALL_UNITS,
    /** Only the units beyond the break. */
    INCREMENTAL
}
