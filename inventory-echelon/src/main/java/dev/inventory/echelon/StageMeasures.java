package dev.inventory.echelon;

/**
 * One stage's long-run averages, in units.
 *
 * @param onHand in stock
 * @param backorders owed to the stages that it supplies, or to customers
 * @param inTransit on the way to it
 */
public record StageMeasures(double onHand, double backorders, double inTransit) {}
