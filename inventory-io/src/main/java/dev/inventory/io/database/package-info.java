/** Runs a query over JDBC, reading only, and keeps its password out of every message. */
@NullMarked
package dev.inventory.io.database;

import org.jspecify.annotations.NullMarked;
