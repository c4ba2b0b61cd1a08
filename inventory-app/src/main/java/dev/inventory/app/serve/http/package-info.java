/** Requests, responses and refusals, whatever the route. */
@NullMarked
package dev.inventory.app.serve.http;

import org.jspecify.annotations.NullMarked;
