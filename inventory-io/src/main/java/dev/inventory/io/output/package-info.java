/** The write stage: the columns of a plan and a backtest, and the formats of a table. */
@NullMarked
package dev.inventory.io.output;

import org.jspecify.annotations.NullMarked;
