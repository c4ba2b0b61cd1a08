/** The planner on Spark: {@link dev.inventory.spark.SparkPlanner} from Dataset to Dataset, and a job around it. */
@NullMarked
package dev.inventory.spark;

import org.jspecify.annotations.NullMarked;
