/** {@code inventory simulate}: problem files in, simulated measures out. */
@NullMarked
package dev.inventory.app.simulate;

import org.jspecify.annotations.NullMarked;
