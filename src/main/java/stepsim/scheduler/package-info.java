/**
 * A fab state and lots go in, and a plan comes out. A program can supply a {@link CustomScheduler},
 * an {@link Objective} or a {@link DispatchRule}. The types that are marked Internal are not for
 * it.
 */
@NullMarked
package stepsim.scheduler;

import org.jspecify.annotations.NullMarked;
