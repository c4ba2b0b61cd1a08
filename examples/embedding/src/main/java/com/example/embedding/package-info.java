/** One solver, embedded. */
@NullMarked
package com.example.embedding;

import org.jspecify.annotations.NullMarked;
