/** Files that appear whole or not at all, and the reasons that a file cannot be used. */
@NullMarked
package dev.inventory.io.file;

import org.jspecify.annotations.NullMarked;
