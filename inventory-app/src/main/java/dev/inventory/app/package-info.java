/** The command line: its entry point, the Guice wiring, and what every command shares. */
@NullMarked
package dev.inventory.app;

import org.jspecify.annotations.NullMarked;
