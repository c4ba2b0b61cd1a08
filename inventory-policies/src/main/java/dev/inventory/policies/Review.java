package dev.inventory.policies;

/** When the inventory position is looked at. */
public enum Review {
    /** At the start of each period. An order protects the lead time and one period more. */
    PERIODIC,
    /** After every sale. An order protects the lead time. */
    CONTINUOUS
}
