/** Loads plugin jars, keeps their faults from spreading, and checks them. */
@NullMarked
package dev.inventory.app.plugin;

import org.jspecify.annotations.NullMarked;
