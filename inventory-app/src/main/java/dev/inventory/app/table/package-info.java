/** The one place that reads files: text and workbooks as headers and rows, and the numbers and dates in their cells. */
@NullMarked
package dev.inventory.app.table;

import org.jspecify.annotations.NullMarked;
