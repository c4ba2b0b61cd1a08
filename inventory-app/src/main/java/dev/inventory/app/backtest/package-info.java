/** Replays a catalogue's last periods, to show what the plan's orders would have cost beside other rules. */
@NullMarked
package dev.inventory.app.backtest;

import org.jspecify.annotations.NullMarked;
