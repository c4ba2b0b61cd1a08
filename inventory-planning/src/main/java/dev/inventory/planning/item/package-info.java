/** What is known of an item, in the parts that the stages take. The API's {@code Item} is made of these. */
@NullMarked
package dev.inventory.planning.item;

import org.jspecify.annotations.NullMarked;
