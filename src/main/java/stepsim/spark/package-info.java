/**
 * Internal. Runs a study's tasks on Apache Spark. Nothing else names Spark, and only spark-submit
 * loads it.
 */
@NullMarked
package stepsim.spark;

import org.jspecify.annotations.NullMarked;
