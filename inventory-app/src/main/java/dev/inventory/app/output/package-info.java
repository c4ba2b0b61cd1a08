/** Tables of typed cells, written as CSV, TSV, JSON Lines or a workbook. */
@NullMarked
package dev.inventory.app.output;

import org.jspecify.annotations.NullMarked;
