/** A distribution and a solver, added from outside. */
@NullMarked
package com.example.plugin;

import org.jspecify.annotations.NullMarked;
