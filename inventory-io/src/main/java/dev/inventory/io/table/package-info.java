/** Reads any file as a header and rows: its encoding, separator, sheets, numbers and period labels. */
@NullMarked
package dev.inventory.io.table;

import org.jspecify.annotations.NullMarked;
