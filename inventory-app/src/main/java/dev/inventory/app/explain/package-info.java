/** Says in plain words why an item got its order. */
@NullMarked
package dev.inventory.app.explain;

import org.jspecify.annotations.NullMarked;
