/**
 * Reads and writes flat Parquet tables. Apache's own reader needs Hadoop, and its decoders' jars split packages, which the
 * module path forbids. So this uses only its metadata structures, and decodes the pages itself.
 */
@NullMarked
package dev.inventory.io.parquet;

import org.jspecify.annotations.NullMarked;
