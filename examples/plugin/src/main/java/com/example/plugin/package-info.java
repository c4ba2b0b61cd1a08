/** A distribution, a solver and a forecaster, added from outside. */
@NullMarked
package com.example.plugin;

import org.jspecify.annotations.NullMarked;
