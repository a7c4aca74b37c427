package stepsim.scheduler;

import stepsim.model.Lot;
import stepsim.model.Stepper;

/**
 * What a scheduler keeps small: the sum of the lots' costs. Of two plans that cost the same, the
 * one with the shorter makespan is the better. Replications call it from several threads at once.
 */
@FunctionalInterface
public interface Objective {

  /**
   * What it costs that the lot is back in the stocker at this time: a finite number, 0 or more.
   *
   * @param returned in milliseconds from the start of the run, as are the lot's own times. It is
   *     never sooner than the lot could be back if it went first
   */
  double cost(Lot lot, long returned);

  /**
   * A guess at a good order, lowest first. {@code auto} starts its search from it and, as a
   * dispatch rule, looks at those lots first. By default, lots keep the order of their arrival.
   */
  default long rank(Lot lot, Stepper stepper) {
    return 0;
  }
}
