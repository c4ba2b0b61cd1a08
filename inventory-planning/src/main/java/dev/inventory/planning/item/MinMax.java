package dev.inventory.planning.item;

import java.io.Serializable;

/** A rule: at or below {@code min}, order up to {@code max}. */
public record MinMax(double min, double max) implements Serializable {}
