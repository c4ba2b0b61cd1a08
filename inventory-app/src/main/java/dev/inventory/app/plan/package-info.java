/** {@code inventory plan}: the options, the run and its output. */
@NullMarked
package dev.inventory.app.plan;

import org.jspecify.annotations.NullMarked;
