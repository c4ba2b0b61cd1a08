/** Binds JSON to any solver's problem record by reflection, with errors that name the field. */
@NullMarked
package dev.inventory.app.binding;

import org.jspecify.annotations.NullMarked;
