/** Files as headers and rows of text, and the numbers in them. */
@NullMarked
package dev.inventory.app.table;

import org.jspecify.annotations.NullMarked;
