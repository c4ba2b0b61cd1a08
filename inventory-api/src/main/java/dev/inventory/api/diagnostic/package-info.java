/** What the platform has to tell a user, as data. Each adapter puts it into its own words. */
@NullMarked
package dev.inventory.api.diagnostic;

import org.jspecify.annotations.NullMarked;
