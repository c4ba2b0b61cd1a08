/** What a run is asked to do, and how it can fail. {@code dev.inventory.io.plan} runs it. */
@NullMarked
package dev.inventory.io;

import org.jspecify.annotations.NullMarked;
