package dev.inventory.policies.perishable;

/** Which units customers take first. */
public enum Issue {
    /** The oldest: first in, first out. */
    FIFO,
    /** The newest: last in, first out. */
    LIFO
}
