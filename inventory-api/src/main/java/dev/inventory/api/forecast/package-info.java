/** From a catalogue's history to each item's demand over the coming periods. */
@NullMarked
package dev.inventory.api.forecast;

import org.jspecify.annotations.NullMarked;
