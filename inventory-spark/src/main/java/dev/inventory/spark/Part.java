package dev.inventory.spark;

/** The tables that a plan is made from. */
enum Part {
    SALES,
    ITEMS,
    IN_STOCK
}
