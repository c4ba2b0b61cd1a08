/** Searches and lazy values that the platform's own modules share. Not API: anything here may change. */
@NullMarked
package dev.inventory.api.internal;

import org.jspecify.annotations.NullMarked;
