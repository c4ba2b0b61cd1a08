/** {@code inventory solve}: problem files in, answers out. */
@NullMarked
package dev.inventory.app.solve;

import org.jspecify.annotations.NullMarked;
