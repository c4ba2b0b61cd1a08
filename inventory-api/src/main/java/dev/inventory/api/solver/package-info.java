/** What a solver is, and how its problem record describes itself to the command line. */
@NullMarked
package dev.inventory.api.solver;

import org.jspecify.annotations.NullMarked;
