package dev.inventory.policies;

/** When the inventory position is looked at. */
public enum Review {
    /** At the start of each review period. An order protects the lead time and one review period more. */
    PERIODIC,
    /** After every sale. An order protects the lead time. */
    CONTINUOUS
}
