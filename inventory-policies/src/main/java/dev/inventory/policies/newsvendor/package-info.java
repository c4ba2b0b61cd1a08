/** One order for one selling period. */
@NullMarked
package dev.inventory.policies.newsvendor;

import org.jspecify.annotations.NullMarked;
