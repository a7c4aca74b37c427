/**
 * Internal. Runs a study's tasks on Apache Spark. Nothing else names Spark, and only spark-submit
 * loads it.
 */
@NullMarked
package stepsim.experiment.spark;

import org.jspecify.annotations.NullMarked;
