/** The one owner of time: how dates fall into periods, which days are closed, and the span that an order protects. */
@NullMarked
package dev.inventory.planning.time;

import org.jspecify.annotations.NullMarked;
