/** The workbench's pages, and the routes that only they call. */
@NullMarked
package dev.inventory.app.serve.workbench;

import org.jspecify.annotations.NullMarked;
