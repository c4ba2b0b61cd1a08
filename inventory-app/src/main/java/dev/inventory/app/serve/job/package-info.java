/** Runs work within bounds on time, concurrency and disk. */
@NullMarked
package dev.inventory.app.serve.job;

import org.jspecify.annotations.NullMarked;
