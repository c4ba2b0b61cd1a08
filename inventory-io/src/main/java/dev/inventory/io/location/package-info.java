/** Which location supplies which, and so which items are planned together. */
@NullMarked
package dev.inventory.io.location;

import org.jspecify.annotations.NullMarked;
