/** The terminal: its streams, tables and progress bar, and the process's exit status. */
@NullMarked
package dev.inventory.app.console;

import org.jspecify.annotations.NullMarked;
