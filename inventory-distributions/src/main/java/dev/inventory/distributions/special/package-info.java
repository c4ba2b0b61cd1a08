/**
 * Tails of the normal, gamma and beta laws. Hipparchus forms the leading factor of its regularized functions from a
 * difference of large logarithms, which leaves eight digits at a mean of 10<sup>7</sup>; the saddle-point form here
 * keeps them all.
 */
@NullMarked
package dev.inventory.distributions.special;

import org.jspecify.annotations.NullMarked;
