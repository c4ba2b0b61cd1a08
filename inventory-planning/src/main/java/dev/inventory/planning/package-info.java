/** The planner's API. {@link dev.inventory.planning.Planner} runs the stages in the packages below, none of which knows this one. */
@NullMarked
package dev.inventory.planning;

import org.jspecify.annotations.NullMarked;
