package dev.inventory.app.workspace;

import org.jspecify.annotations.Nullable;

/**
 * Units that the files have on order for an item.
 *
 * @param reference may be empty
 * @param due null for all that has no date
 */
public record Supply(
        String reference, double units, @Nullable String due) {}
