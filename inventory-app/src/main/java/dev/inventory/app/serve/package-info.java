/** The server's command, life and access rules. */
@NullMarked
package dev.inventory.app.serve;

import org.jspecify.annotations.NullMarked;
