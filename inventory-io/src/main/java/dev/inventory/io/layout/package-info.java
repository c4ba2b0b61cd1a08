/** The exports of known systems, and the shapes of report that must be rearranged before they are a plain table. */
@NullMarked
package dev.inventory.io.layout;

import org.jspecify.annotations.NullMarked;
