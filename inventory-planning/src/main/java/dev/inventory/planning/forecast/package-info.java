/**
 * The first stage: from an item's history to its coming demand. docs/forecast.md has the equations.
 *
 * <p>Each constant here and in the packages below says where it comes from:
 *
 * <ul>
 *   <li><em>Tuned</em>: set by judgement while watching the cost of replayed orders on the retail, hospital and
 *       spare-parts data of docs/backtest.md. None was optimized on its own, and all data share one value.
 *   <li><em>Published</em> or <em>Derived</em>: from the source or the reasoning given.
 *   <li><em>Bound</em>: limits time, memory or an absurd value, and leaves an ordinary forecast alone.
 *   <li><em>Wording</em>: decides only what a note says.
 * </ul>
 */
@NullMarked
package dev.inventory.planning.forecast;

import org.jspecify.annotations.NullMarked;
