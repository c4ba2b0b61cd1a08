/** Runs a request from its files to its output, on several threads and in input order. */
@NullMarked
package dev.inventory.io.run;

import org.jspecify.annotations.NullMarked;
