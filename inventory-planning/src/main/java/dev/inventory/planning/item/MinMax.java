package dev.inventory.planning.item;

/** A standing rule: at or below {@code min}, order up to {@code max}. */
public record MinMax(double min, double max) {}
