/** Plans files from Java, and reads and writes settings files. */
@NullMarked
package dev.inventory.io.plan;

import org.jspecify.annotations.NullMarked;
