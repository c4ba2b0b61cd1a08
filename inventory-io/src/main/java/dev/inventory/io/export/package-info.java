/** Other systems' import formats for reordering rules. */
@NullMarked
package dev.inventory.io.export;

import org.jspecify.annotations.NullMarked;
