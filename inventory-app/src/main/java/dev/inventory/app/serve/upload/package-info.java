/** Turns an upload into a request, and runs it. */
@NullMarked
package dev.inventory.app.serve.upload;

import org.jspecify.annotations.NullMarked;
