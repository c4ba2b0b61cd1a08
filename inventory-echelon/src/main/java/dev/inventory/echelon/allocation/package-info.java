/** What a short source costs the locations below it, and how to share out what it has. Planning uses these too, on demand
 * that changes. They are not API. */
@NullMarked
package dev.inventory.echelon.allocation;

import org.jspecify.annotations.NullMarked;
