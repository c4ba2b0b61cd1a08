/** What every part shares: discovery of the installed providers, and errors that name the input at fault. */
@NullMarked
package dev.inventory.api;

import org.jspecify.annotations.NullMarked;
