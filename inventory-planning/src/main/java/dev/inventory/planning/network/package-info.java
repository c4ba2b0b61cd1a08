/** One item across a tree of locations. Each keeps the policy of a single item, for costs and a demand that the tree gives
 * it: a store's service allows for a short source, and a source's demand is the transfers that it will be asked for. */
@NullMarked
package dev.inventory.planning.network;

import org.jspecify.annotations.NullMarked;
