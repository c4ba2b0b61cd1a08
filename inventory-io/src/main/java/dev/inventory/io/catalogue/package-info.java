/** The read stage: a history and the files that are joined to it, as a stream of items. */
@NullMarked
package dev.inventory.io.catalogue;

import org.jspecify.annotations.NullMarked;
