/** The public routes under /api/v1, and their description. */
@NullMarked
package dev.inventory.app.serve.api;

import org.jspecify.annotations.NullMarked;
