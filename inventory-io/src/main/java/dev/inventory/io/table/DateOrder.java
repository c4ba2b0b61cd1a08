package dev.inventory.io.table;

/** The order of the parts of a date in digits alone, such as 01/02/24. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
