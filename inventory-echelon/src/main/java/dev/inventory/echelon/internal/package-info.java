/** Graphs, checks and the event simulator that the models share. Not API: anything here may change. */
@NullMarked
package dev.inventory.echelon.internal;

import org.jspecify.annotations.NullMarked;
