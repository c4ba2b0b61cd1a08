/** Plays ordering rules through an item's last periods. */
@NullMarked
package dev.inventory.planning.backtest;

import org.jspecify.annotations.NullMarked;
