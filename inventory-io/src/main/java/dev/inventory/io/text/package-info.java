/** Numbers and text as every output shows them. */
@NullMarked
package dev.inventory.io.text;

import org.jspecify.annotations.NullMarked;
