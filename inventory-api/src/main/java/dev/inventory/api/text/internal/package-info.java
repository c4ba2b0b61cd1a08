/** Numbers and counts in words, the same in every locale. Not API. */
@NullMarked
package dev.inventory.api.text.internal;

import org.jspecify.annotations.NullMarked;
