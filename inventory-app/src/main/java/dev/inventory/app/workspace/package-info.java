/** A buyer's files, settings, runs, adjustments and orders, kept in a folder with an SQLite database. */
@NullMarked
package dev.inventory.app.workspace;

import org.jspecify.annotations.NullMarked;
