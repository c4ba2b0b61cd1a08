/**
 * The built-in demand families. Each public class is a provider with a static factory, such as {@code Poisson.of(6)};
 * the demand it returns is known only by its interface.
 */
@NullMarked
package dev.inventory.distributions;

import org.jspecify.annotations.NullMarked;
