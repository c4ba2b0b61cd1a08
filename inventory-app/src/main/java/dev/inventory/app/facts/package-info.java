/** Lead times, costs and stock, from columns and flags. */
@NullMarked
package dev.inventory.app.facts;

import org.jspecify.annotations.NullMarked;
