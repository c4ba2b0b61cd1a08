/** For authors of distributions: the checks that the built-in families pass. */
@NullMarked
package dev.inventory.testkit;

import org.jspecify.annotations.NullMarked;
