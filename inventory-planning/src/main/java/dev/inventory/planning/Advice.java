package dev.inventory.planning;

import org.jspecify.annotations.Nullable;

/**
 * When to reorder an item and how much. The inventory position is stock on hand and on order, less any backlog.
 *
 * @param reorderPoint order when the position is at or below this
 * @param orderUpTo the position that an order restores
 * @param orderNow today's order, after minimum order and pack size; null when the stock on hand is unknown
 * @param safetyStock the lowest position of an average order cycle, less the demand that an order protects against
 * @param meanDemand units expected per period
 * @param periodsOfCover {@code orderUpTo} in periods of mean demand; null when no demand is expected
 * @param fillRate the share of units that the policy serves from stock
 * @param expectedCost the policy's ordering, holding and shortage cost per period
 * @param distribution the family of the demand
 */
public record Advice(
        double reorderPoint,
        double orderUpTo,
        @Nullable Double orderNow,
        double safetyStock,
        double meanDemand,
        @Nullable Double periodsOfCover,
        double fillRate,
        double expectedCost,
        String distribution) {}
