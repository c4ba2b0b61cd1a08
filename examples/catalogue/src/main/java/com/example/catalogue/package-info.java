/** The planner, embedded. */
@NullMarked
package com.example.catalogue;

import org.jspecify.annotations.NullMarked;
