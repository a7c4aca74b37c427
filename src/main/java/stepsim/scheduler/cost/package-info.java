/**
 * Internal. This package holds the built-in objectives, works out what a plan costs under any
 * objective, and gives a lower bound on that cost.
 */
@NullMarked
package stepsim.scheduler.cost;

import org.jspecify.annotations.NullMarked;
