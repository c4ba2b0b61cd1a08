/**
 * The HTTP API under {@code /api/v1}, which is a contract, and the workbench, whose routes under {@code /workbench} are
 * not. Both call the services of the command line.
 */
@NullMarked
package dev.inventory.app.serve;

import org.jspecify.annotations.NullMarked;
