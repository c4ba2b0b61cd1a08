/** From a promise to each item's aim: calibration on the catalogue's past, and one price of service for all items. */
@NullMarked
package dev.inventory.planning.goal;

import org.jspecify.annotations.NullMarked;
