/** {@code inventory list}: what is installed. */
@NullMarked
package dev.inventory.app.list;

import org.jspecify.annotations.NullMarked;
