/** Plans a workspace: takes files in, applies the buyer's adjustments and orders, and scores earlier plans. */
@NullMarked
package dev.inventory.app.desk;

import org.jspecify.annotations.NullMarked;
